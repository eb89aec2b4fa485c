"""Writes a file under a temporary name, and replaces any old one only when it is complete."""

import errno
import os
import shutil
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import IO


@contextmanager
def replacement_for(path: str) -> Iterator[IO[str]]:
    """Open a draft that, if the block succeeds, takes the path and any old file's permissions."""
    exists = os.path.exists(path)
    if exists and not os.access(path, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
    draft = os.path.join(os.path.dirname(path), f".calendrics-{os.urandom(6).hex()}.part")
    with _never_left_behind(draft):
        with open(draft, "x", encoding="utf-8", newline="") as file:
            if exists:
                _copy_owners(path, draft)
                shutil.copymode(path, draft)
                _copy_access_list(path, draft)
            yield file
        os.replace(draft, path)


def _copy_owners(old: str, new: str) -> None:
    """Give the new file the old one's group and user, as far as the system allows.

    They are set apart, since any member of a group may set the group, but only root the user.
    """
    if sys.platform != "win32":
        status = os.stat(old)
        with suppress(OSError):
            os.chown(new, -1, status.st_gid)
        with suppress(OSError):
            os.chown(new, status.st_uid, -1)


def _copy_access_list(old: str, new: str) -> None:
    """On Linux, give the new file the old one's access control list, or none if that had none.

    The new file may have inherited another list from its folder.
    """
    if sys.platform == "linux":
        name = "system.posix_acl_access"
        with suppress(OSError):  # the file system has no such lists, or neither file has one
            if name in os.listxattr(old):
                os.setxattr(new, name, os.getxattr(old, name))
            else:
                os.removexattr(new, name)


@contextmanager
def _never_left_behind(path: str) -> Iterator[None]:
    """Remove the file when the block ends, even if a signal ends the process."""

    def remove() -> None:
        with suppress(OSError):
            os.remove(path)

    def remove_and_die(number: int, _: object) -> None:
        remove()
        signal.signal(number, signal.SIG_DFL)
        signal.raise_signal(number)

    signals = _signals_that_would_kill()
    for number in signals:
        signal.signal(number, remove_and_die)
    try:
        yield
    finally:
        remove()
        for number in signals:
            signal.signal(number, signal.SIG_DFL)


def _signals_that_would_kill() -> list[int]:
    """Return the signals that would end the process without any cleaning up, and can be caught.

    A signal that is ignored, as under nohup, is left so. Only the main thread may catch signals.
    """
    if sys.platform == "win32" or threading.current_thread() is not threading.main_thread():
        return []
    stops = [signal.SIGTERM, signal.SIGHUP]
    return [number for number in stops if signal.getsignal(number) is signal.SIG_DFL]
