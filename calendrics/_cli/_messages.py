"""What the command says on standard error."""

import re
import sys

# The library's advice names Python's arguments.
_OUR_WORDS = {
    r"\border='(\w+)'": r"--order \1",
    r"\border is '(\w+)'": r"--order is \1",
    r"\byear_start=": "--year-start ",
    r"\b(?:its |the )?year_start\b": "--year-start",
    r"\blocale=": "--locale",
    r"\bYearStart\(('[^']+')[^)]*\)": r"the start \1",
    r"Reform\.all\(\) and --list-reforms show": "--list-reforms shows",
}


def in_our_words(message: str) -> str:
    for pattern, replacement in _OUR_WORDS.items():
        message = re.sub(pattern, replacement, message)
    return message


def complain(message: str) -> None:
    print("calendrics:", *message.splitlines(), file=sys.stderr)
