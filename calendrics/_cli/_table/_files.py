"""Opens the table's input and output, which may be files, pipes or the standard streams."""

import io
import os
import re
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
_MOST_LINKS = 40  # symbolic links to follow, as in Linux, so that a circle of them ends
_BLOCK = 2**16
_DESCRIPTORS_OF_A_PROCESS = re.compile(r"/proc/[0-9]+(?:/task/[0-9]+)?/fd")


def name_of_input(path: str) -> str:
    return "the input" if path == STANDARD_STREAM else path


@contextmanager
def opened_input(path: str, output: str) -> Iterator[IO[bytes]]:
    """Open the input so that it can be read twice. A pipe is first copied to a temporary file."""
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
                file = _temporary_copy(file, stack)
        except OSError as error:
            raise UsageError(f"cannot read '{path}': {error.strerror}") from None
        yield file


def _temporary_copy(file: IO[bytes], stack: ExitStack) -> IO[bytes]:
    with _blaming_the_temporary_folder():
        # Unbuffered, so that closing it has nothing left to write.
        copy = stack.enter_context(tempfile.TemporaryFile(buffering=0))  # noqa: SIM115
    while block := file.read(_BLOCK):
        with _blaming_the_temporary_folder():
            while block:
                block = block[copy.write(block) :]
    copy.seek(0)
    return copy


@contextmanager
def _blaming_the_temporary_folder() -> Iterator[None]:
    """Report an `OSError` in the block as a fault of the temporary folder, not of the input."""
    try:
        yield
    except OSError as error:
        raise UsageError(
            f"cannot copy the input to the temporary folder: {error.strerror}. "
            "Name another folder with TMPDIR, or give --table a file"
        ) from None


def _is_the_output(file: IO[bytes], output: str) -> bool:
    """Return whether the open input is the same file as the output, under any name or link."""
    with suppress(OSError):  # the output does not exist yet, or one of them is no real file
        written = os.stat(standard_output().fileno() if output == STANDARD_STREAM else output)
        # A terminal may well be both, and on Windows all pipes have one inode.
        is_a_file = stat.S_ISREG(written.st_mode)
        return is_a_file and os.path.samestat(os.fstat(file.fileno()), written)
    return False


@contextmanager
def opened_output(path: str) -> Iterator[IO[str]]:
    """Open the output as UTF-8. An ordinary file is replaced only if the block succeeds."""
    if path == STANDARD_STREAM:
        stream = standard_output()
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", newline="", write_through=False)
        yield stream
        stream.flush()
    elif (descriptor := _descriptor_named(path)) is not None:
        if _is_our_own(descriptor, path):
            with open(descriptor, "w", encoding="utf-8", newline="", closefd=False) as file:
                yield file
        else:
            with open(path, "a", encoding="utf-8", newline="") as file:
                yield file
    elif os.path.exists(path) and not os.path.isfile(path):  # a device or a pipe is not replaced
        with open(path, "w", encoding="utf-8", newline="") as file:
            yield file
    else:
        with replacement_for(os.path.realpath(path)) as draft:
            yield draft


def _descriptor_named(path: str) -> int | None:
    """Return the file descriptor that a path stands for, such as 1 for /dev/stdout, or None.

    Such a path must not be opened as a new file: if it leads to a log, that would empty the log.
    """
    for _ in range(_MOST_LINKS):
        folder, name = os.path.split(path)
        if name.isdecimal() and _holds_descriptors(os.path.realpath(folder)):
            return int(name) if os.path.exists(path) else None
        if not os.path.islink(path):
            break
        path = os.path.join(folder, os.readlink(path))
    return None


def _holds_descriptors(folder: str) -> bool:
    """Return whether the folder lists a process's file descriptors, as /dev/fd does."""
    is_ours = folder == os.path.realpath("/dev/fd")
    return is_ours or _DESCRIPTORS_OF_A_PROCESS.fullmatch(folder) is not None


def _is_our_own(descriptor: int, path: str) -> bool:
    """Return whether this process's descriptor of that number is the file at the path.

    The path may name another process's descriptor. If that is the shell, we usually inherited it.
    """
    with suppress(OSError):
        return os.path.samestat(os.fstat(descriptor), os.stat(path))
    return False
