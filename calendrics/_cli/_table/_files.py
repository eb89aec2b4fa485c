"""The table's input and output: files, pipes and the standard streams."""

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
_MOST_LINKS = 40  # as in Linux, so that a circle of them ends
_BLOCK = 2**16
_DESCRIPTORS_OF_A_PROCESS = re.compile(r"/proc/[0-9]+(?:/task/[0-9]+)?/fd")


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
    try:
        yield
    except OSError as error:
        raise UsageError(
            f"cannot copy the input to the temporary folder: {error.strerror}. "
            "Name another folder with TMPDIR, or give --table a file"
        ) from None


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
    """The 1 of /dev/stdout. Opened by its name, a log that it leads to would be emptied."""
    for _ in range(_MOST_LINKS):
        folder, name = os.path.split(path)
        if name.isdecimal() and _holds_descriptors(os.path.realpath(folder)):
            return int(name) if os.path.exists(path) else None
        if not os.path.islink(path):
            break
        path = os.path.join(folder, os.readlink(path))
    return None


def _holds_descriptors(folder: str) -> bool:
    is_ours = folder == os.path.realpath("/dev/fd")
    return is_ours or _DESCRIPTORS_OF_A_PROCESS.fullmatch(folder) is not None


def _is_our_own(descriptor: int, path: str) -> bool:
    """The path may name the shell's, which we have as a rule inherited."""
    with suppress(OSError):
        return os.path.samestat(os.fstat(descriptor), os.stat(path))
    return False
