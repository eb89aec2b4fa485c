"""The `calendrics` command, which prints calendars, explains a date, or dates a CSV file."""

import atexit
import errno
import gc
import io
import os
import sys
from argparse import Namespace
from collections.abc import Sequence
from contextlib import suppress

from calendrics import CalendarError
from calendrics._cli._arguments import UsageError, parse_arguments
from calendrics._cli._messages import complain, in_own_words, is_windows, standard_output
from calendrics._cli._reports import report

_BAD_ARGUMENTS, _NOT_WRITTEN, _INTERRUPTED = 2, 1, 130
_SET_BY_NEWER_TERMINALS = ("WT_SESSION", "TERM", "TERM_PROGRAM")


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command with these arguments, or else the process's, and return its exit status."""
    if argv is None:  # the process is the command's own, and is about to end when this returns
        # On exit, Python would search every kept answer for garbage and free each in turn, which
        # takes a twentieth of the benchmark's table. Frozen objects are left to the system.
        atexit.register(gc.freeze)
    output = None
    try:
        arguments = parse_arguments(argv)
        output = arguments.output
        _run(arguments)
    except (CalendarError, ImportError, UsageError) as error:
        complain(in_own_words(error))
        return _BAD_ARGUMENTS
    except OSError as error:
        if output is None:
            _discard_output()
        if not _is_a_closed_pipe(error, output):
            complain(f"cannot write {output or 'the output'}: {error.strerror}")
        return _NOT_WRITTEN
    except MemoryError:
        complain("there is not enough memory")
        return _NOT_WRITTEN
    except KeyboardInterrupt:
        if output is None:
            _discard_output()  # Ctrl-C has also stopped any program that we are piped into
        complain("interrupted")
        return _INTERRUPTED
    return 0


def _run(arguments: Namespace) -> None:
    if arguments.table is not None:
        # This import loads the parser, which printing a calendar should not wait for.
        from calendrics._cli._table._copy import write_table

        write_table(arguments)
    else:
        text = report(arguments, can_mark=_shows_escape_codes())
        # An HTML page declares UTF-8, so it is written in that, whatever the terminal uses.
        _write(f"{text}\n", "utf-8" if arguments.format == "html" else None)


def _is_a_closed_pipe(error: OSError, output: str | None) -> bool:
    if isinstance(error, BrokenPipeError):
        return True
    # Windows reports a closed pipe as EINVAL. With --output, that error means a bad file name.
    return is_windows() and error.errno == errno.EINVAL and output is None


def _discard_output() -> None:
    """Send standard output nowhere, or Python's flush on exit would report its failure again."""
    with suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), standard_output().fileno())


def _shows_escape_codes() -> bool:
    """Return whether the output is a terminal on which a day may be highlighted."""
    if sys.stdout is None or not sys.stdout.isatty():
        return False
    if is_windows() and not any(name in os.environ for name in _SET_BY_NEWER_TERMINALS):
        return False  # the old Windows console prints escape codes as text
    return not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"


def _write(text: str, encoding: str | None) -> None:
    """Print the text, and warn if the encoding, by default the terminal's, lacks a letter of it."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding=encoding, errors="replace")
        encoding = sys.stdout.encoding
        if text.encode(encoding, "replace").decode(encoding) != text:
            complain(f"{encoding} cannot show every letter: set PYTHONIOENCODING=utf-8")
    print(text, end="", file=standard_output(), flush=True)
