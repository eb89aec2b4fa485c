"""What the command says on standard error, in the words of its own options."""

import errno
import re
import shlex
import sys
from typing import TextIO

# The library's advice names Python's arguments. Each row is a word, a pattern and our wording.
# A table may have many messages, so a pattern is tried only on those that have its word.
_OUR_WORDS = [
    ("order=", re.compile(r"\border='(\w+)'"), r"--order \1"),
    ("order is", re.compile(r"\border is '(\w+)'"), r"--order is \1"),
    ("year_start", re.compile(r"\b(?:its |the )?year_start\b"), "--year-start"),
    ("locale=", re.compile(r"\blocale="), "--locale"),
    ("within=", re.compile(r"\bwithin=\(first, last\)"), "--within"),
    ("YearStart", re.compile(r"\bYearStart\(('[^']+')[^)]*\)"), r"the start \1"),
    ("Reform.all", re.compile(r"Reform\.all\(\) and --list-reforms show"), "--list-reforms shows"),
]
_YEAR_START = re.compile(r"year_start='([^']*)'")

_CONTROL_CODE = re.compile(r"[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


def in_our_words(message: str) -> str:
    message = _YEAR_START.sub(lambda found: as_typed(["--year-start", found[1]]), message)
    for word, pattern, ours in _OUR_WORDS:
        if word in message:
            message = pattern.sub(ours, message)
    return message


def is_windows() -> bool:
    return sys.platform == "win32"


def as_typed(words: list[str]) -> str:
    """Arguments as this system's shell needs them. That of Windows has no single quotes."""
    if is_windows():
        return " ".join(word if shlex.quote(word) == word else f'"{word}"' for word in words)
    return shlex.join(words)


def complain(message: str) -> None:
    if sys.stderr is not None:  # else `print` would put it into the output
        line = " ".join(message.splitlines())
        # A file's name may hold codes that a terminal would obey.
        line = _CONTROL_CODE.sub(lambda code: ascii(code[0]).strip("'"), line)
        print("calendrics:", line, file=sys.stderr)


def standard_output() -> TextIO:
    if sys.stdout is None:
        raise OSError(errno.EBADF, "it is closed")
    return sys.stdout
