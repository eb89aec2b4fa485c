"""The `calendrics` command: arguments in, text out."""

import io
import os
import sys
from collections.abc import Sequence

from calendrics import CalendarError
from calendrics._cli._arguments import UsageError, parse_arguments
from calendrics._cli._messages import complain, in_our_words
from calendrics._cli._reports import report


def main(argv: Sequence[str] | None = None) -> int:
    try:
        arguments = parse_arguments(argv)
        if arguments.table is not None:
            from calendrics._cli._table import write_table  # only now: it loads the whole reader

            write_table(arguments)
        else:
            text = report(arguments, can_mark=_shows_escape_codes())
            # The page declares UTF-8, whatever the terminal uses.
            _write(f"{text}\n", "utf-8" if arguments.format == "html" else None)
    except (CalendarError, ImportError, UsageError) as error:
        complain(in_our_words(str(error)))
        return 2
    except OSError as error:
        # Python flushes again on exit, and would report the same failure.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if not isinstance(error, BrokenPipeError):
            complain(f"cannot write the output: {error.strerror}")
        return 1
    return 0


def _shows_escape_codes() -> bool:
    terminal = sys.stdout is not None and sys.stdout.isatty()
    return terminal and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"


def _write(text: str, encoding: str | None) -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding=encoding, errors="replace")
        encoding = sys.stdout.encoding
        if text.encode(encoding, "replace").decode(encoding) != text:
            complain(f"{encoding} cannot show every letter: set PYTHONIOENCODING=utf-8")
    print(text, end="", flush=True)
