"""The table's input and output: files, pipes and the standard streams."""

import io
import os
import shutil
import stat
import sys
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from typing import IO

from calendrics._cli._arguments import UsageError
from calendrics._cli._messages import standard_output
from calendrics._cli._table._replacement import replacement_for

STANDARD_STREAM = "-"
_MOST_LINKS = 40  # as in Linux, so that a circle of them ends


def name_of_input(path: str) -> str:
    return "the input" if path == STANDARD_STREAM else path


@contextmanager
def opened_input(path: str, output: str) -> Iterator[IO[bytes]]:
    """A file that can be read twice. A pipe is first copied to a temporary one."""
    with ExitStack() as stack:
        file: IO[bytes]
        try:
            if path != STANDARD_STREAM:
                file = stack.enter_context(open(path, "rb"))
            elif sys.stdin is None:
                raise UsageError("cannot read the input: it is closed")
            else:
                file = sys.stdin.buffer
            if _is_the_output(file, output):
                raise UsageError(f"{name_of_input(path)} is the output too: write to another file")
            if path == STANDARD_STREAM or not stat.S_ISREG(os.fstat(file.fileno()).st_mode):
                copy = stack.enter_context(tempfile.TemporaryFile())
                shutil.copyfileobj(file, copy)
                copy.seek(0)
                file = copy
        except OSError as error:
            raise UsageError(f"cannot read '{path}': {error.strerror}") from None
        yield file


def _is_the_output(file: IO[bytes], output: str) -> bool:
    """Under any name or link."""
    with suppress(OSError):  # the output does not exist yet, or one of them is no real file
        written = os.stat(standard_output().fileno() if output == STANDARD_STREAM else output)
        # A terminal may well be both, and on Windows all pipes have one inode.
        is_a_file = stat.S_ISREG(written.st_mode)
        return is_a_file and os.path.samestat(os.fstat(file.fileno()), written)
    return False


@contextmanager
def opened_output(path: str) -> Iterator[IO[str]]:
    if path == STANDARD_STREAM:
        stream = standard_output()
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", newline="", write_through=False)
        yield stream
        stream.flush()
    elif (descriptor := _descriptor_named(path)) is not None:
        with open(descriptor, "w", encoding="utf-8", newline="", closefd=False) as file:
            yield file
    elif os.path.exists(path) and not os.path.isfile(path):  # a device or a pipe is not replaced
        with open(path, "w", encoding="utf-8", newline="") as file:
            yield file
    else:
        with replacement_for(os.path.realpath(path)) as draft:
            yield draft


def _descriptor_named(path: str) -> int | None:
    """The 1 of /dev/stdout. Opened by its name, a log that it leads to would be emptied."""
    for _ in range(_MOST_LINKS):
        folder, name = os.path.split(path)
        if name.isdecimal() and os.path.realpath(folder) == os.path.realpath("/dev/fd"):
            return int(name) if os.path.exists(path) else None
        if not os.path.islink(path):
            break
        path = os.path.join(folder, os.readlink(path))
    return None
