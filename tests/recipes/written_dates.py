"""An untidy table of written dates, and what each engine must add to it."""

import datetime

import pyarrow as pa

_EPOCH = datetime.date(1970, 1, 1).toordinal()


def _day(*label):
    return datetime.date(*label).toordinal() - _EPOCH


# The text and its place. Then its meaning, its two days from 1970, its doubt, and a problem's word.
_ROWS = [
    ("25 Oct 1917", "Russia", "25 October 1917", _day(1917, 11, 7), _day(1917, 11, 7), False, ""),
    ("25 Oct 1917", "France", "25 October 1917", _day(1917, 10, 25), _day(1917, 10, 25), False, ""),
    ("abt 1850", "GB", "about 1850", _day(1850, 1, 1), _day(1850, 12, 31), True, ""),
    ("before 1 Jan 1000", "GB", "before 1 January 1000", None, _day(1000, 1, 6), False, ""),
    ("31 Dec 1 BC", "gregorian", "31 December 1 BC", -_EPOCH, -_EPOCH, False, ""),
    ("St John 1850", "GB", "", None, None, False, "name alone"),
    ("1850", None, "", None, None, False, "no place"),
    ("1850", "Atlantis", "", None, None, False, "unknown reform"),
    (None, "GB", "", None, None, False, ""),
    ("", None, "", None, None, False, ""),
] * 1200  # more than one batch of any engine

BURIALS = pa.table(
    {
        "entry": range(len(_ROWS)),
        "written": [written for written, *_ in _ROWS],
        "place": [place for _, place, *_ in _ROWS],
    }
)
WANTED = [(entry, *row) for entry, row in enumerate(_ROWS)]


def as_wanted(table):
    """An engine's result in the form of WANTED."""
    table = table.sort_by("entry")
    columns = {}
    for name in table.column_names:
        is_a_day = pa.types.is_date32(table[name].type)
        columns[name] = (table[name].cast(pa.int32()) if is_a_day else table[name]).to_pylist()
    words = ("name alone", "no place", "unknown reform")
    columns["problem"] = [
        next((word for word in words if word in problem), problem) for problem in columns["problem"]
    ]
    return list(zip(*columns.values(), strict=True))
