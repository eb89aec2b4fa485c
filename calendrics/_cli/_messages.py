"""What the command says on standard error, in the words of its own options."""

import errno
import re
import shlex
import sys
from typing import TextIO

from calendrics._core._place_names import HOW_TO_LIST

_CONTROL_CODE = re.compile(r"[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


def option_names() -> dict[str, str]:
    """Return the command's spelling of each option that the parser's messages may advise."""
    return {
        "order": "--order",
        "dmy": "--order dmy",
        "mdy": "--order mdy",
        "ymd": "--order ymd",
        "locale": "--locale",
        "julian": "--reform julian",
        "gregorian": "--reform gregorian",
        "within": "--within",
        "year_start": "--year-start",
        "or_month_day": "",
        "from_easter": "--year-start easter",
        "from_lady_day": as_typed(["--year-start", "lady day"]),
    }


def in_own_words(error: Exception) -> str:
    """Return an error's message, with any advice to call Python turned into an option."""
    return str(error).replace(HOW_TO_LIST, "--list-reforms")


def is_windows() -> bool:
    return sys.platform == "win32"


def as_typed(words: list[str]) -> str:
    """Return the words quoted for this system's shell. Windows knows only double quotes."""
    if is_windows():
        return " ".join(word if shlex.quote(word) == word else f'"{word}"' for word in words)
    return shlex.join(words)


def complain(message: str) -> None:
    """Print an error or a warning on standard error, as one line."""
    if sys.stderr is not None:  # given None, `print` would write to standard output
        line = " ".join(message.splitlines())
        # A file's name may hold codes that a terminal would obey.
        line = _CONTROL_CODE.sub(lambda code: ascii(code[0]).strip("'"), line)
        print("calendrics:", line, file=sys.stderr)


def standard_output() -> TextIO:
    """Return `sys.stdout`, or raise `OSError` if the process was started without one."""
    if sys.stdout is None:
        raise OSError(errno.EBADF, "it is closed")
    return sys.stdout
