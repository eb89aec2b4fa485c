"""A new file that takes the place of any old one only when it is whole."""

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
    """As far as is allowed: a group's member may give a file to it, and only root to a user."""
    if sys.platform != "win32":
        status = os.stat(old)
        with suppress(OSError):
            os.chown(new, -1, status.st_gid)
        with suppress(OSError):
            os.chown(new, status.st_uid, -1)


def _copy_access_list(old: str, new: str) -> None:
    """Linux keeps it as an attribute. The new file may have got another from its folder."""
    if sys.platform == "linux":
        name = "system.posix_acl_access"
        with suppress(OSError):  # the file system has no such lists, or neither file has one
            if name in os.listxattr(old):
                os.setxattr(new, name, os.getxattr(old, name))
            else:
                os.removexattr(new, name)


@contextmanager
def _never_left_behind(path: str) -> Iterator[None]:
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
    """One that is ignored, as under nohup, stays so. Only the main thread may catch any."""
    if sys.platform == "win32" or threading.current_thread() is not threading.main_thread():
        return []
    stops = [signal.SIGTERM, signal.SIGHUP]
    return [number for number in stops if signal.getsignal(number) is signal.SIG_DFL]
