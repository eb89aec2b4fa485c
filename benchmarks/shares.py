"""The share of real dates that each library reads: `python -m benchmarks.shares FILE...`.

A file has one date text on each line, with a tab and its count after it if it has one. Only texts
that hold a digit count. Gramps is counted if it is installed, with the PyGObject that it needs.
"""

import argparse
import re
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from functools import partial

from edtf import text_to_edtf
from ged4py.date import DateValue, DateValueTypes
from undate import Undate

from benchmarks.counted import counted_texts
from benchmarks.report import print_table
from calendrics import parse_when
from calendrics.interchange import from_gedcom


def readers(**options: str | None) -> dict[str, Callable[[str], object]]:
    """Each gives something false, or raises, for a text that it does not read."""
    found = {
        "parse_when": partial(parse_when, **options),
        "from_gedcom": partial(from_gedcom, **options),
        "ged4py": lambda text: DateValue.parse(text).kind != DateValueTypes.PHRASE,
        "python-edtf": text_to_edtf,
        "undate": lambda text: Undate.parse(text, "omnibus") is not None,
    }
    with suppress(ImportError):
        from gramps.gen.datehandler import parser as gramps

        found["Gramps"] = lambda text: gramps.parse(text).is_valid()
    return found


def texts_with_a_digit(path: str) -> Counter[str]:
    texts = counted_texts(path)
    return Counter({text: count for text, count in texts.items() if re.search(r"\d", text)})


def share(read: Callable[[str], object], texts: Counter[str]) -> float:
    def is_read(text: str) -> bool:
        try:
            return bool(read(text))
        except Exception:  # each library has its own errors
            return False

    return sum(count for text, count in texts.items() if is_read(text)) / texts.total()


if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog="python -m benchmarks.shares", description=__doc__)
    parser.add_argument("files", nargs="+", metavar="FILE")
    parser.add_argument("--locale", help="for calendrics")
    parser.add_argument("--order", help="for calendrics")
    arguments = parser.parse_args()
    files = [*map(texts_with_a_digit, arguments.files)]
    rows = [
        [name, *(f"{share(read, one):.1%}" for one in files)]
        for name, read in readers(locale=arguments.locale, order=arguments.order).items()
    ]
    totals = ["Values", *(f"{one.total():,}" for one in files)]
    print_table([["Reader", *arguments.files], totals, *rows])
