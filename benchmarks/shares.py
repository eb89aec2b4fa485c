"""The share of real dates that each library reads: `python -m benchmarks.shares FILE...`.

A file has one date text on each line, with a tab and its count after it if it has one. Only texts
that hold a digit count. Install Gramps apart, with the PyGObject that it needs.
"""

import re
import sys
from collections import Counter
from collections.abc import Callable
from pathlib import Path

from edtf import text_to_edtf
from ged4py.date import DateValue, DateValueTypes
from gramps.gen.datehandler import parser as gramps
from undate import Undate

from benchmarks.report import print_table
from calendrics import parse_when
from calendrics.interchange import from_gedcom

# Each gives something false, or raises, for a text that it does not read.
READERS: dict[str, Callable[[str], object]] = {
    "parse_when": parse_when,
    "from_gedcom": from_gedcom,
    "Gramps": lambda text: gramps.parse(text).is_valid(),
    "ged4py": lambda text: DateValue.parse(text).kind != DateValueTypes.PHRASE,
    "python-edtf": text_to_edtf,
    "undate": lambda text: Undate.parse(text, "omnibus") is not None,
}


def counted_texts(path: str) -> Counter[str]:
    texts: Counter[str] = Counter()
    for line in Path(path).read_text(encoding="utf-8").split("\n"):
        text, _, count = line.partition("\t")
        if re.search(r"\d", text):
            texts[text] += int(count or 1)
    return texts


def share(read: Callable[[str], object], texts: Counter[str]) -> float:
    def is_read(text: str) -> bool:
        try:
            return bool(read(text))
        except Exception:  # each library has its own errors
            return False

    return sum(count for text, count in texts.items() if is_read(text)) / texts.total()


if __name__ == "__main__":
    files = [counted_texts(path) for path in sys.argv[1:]]
    rows = [[name, *(f"{share(read, one):.1%}" for one in files)] for name, read in READERS.items()]
    print_table([["Reader", *sys.argv[1:]], *rows])
