"""Dates to and from other programs' formats. Each has a ``from_`` and a ``to_`` function.

>>> from calendrics.interchange import from_gedcom, to_edtf
>>> to_edtf(from_gedcom("ABT 1850"))
'1850~'

- GEDCOM is the format of family trees: :func:`from_gedcom` and :func:`to_gedcom`.
- EDTF is the libraries' standard for inexact dates: :func:`from_edtf` and :func:`to_edtf`.
- Wikidata has its own times: :func:`from_wikidata` and :func:`to_wikidata`.
- JSON is ours, and the one that loses nothing: :func:`from_json` and :func:`to_json`.

A writer takes a ``Date``, ``Month``, ``Year`` or ``When``, or a ``datetime.date``.
"""

from calendrics._values._json import from_json, to_json
from calendrics.interchange._edtf import from_edtf, to_edtf
from calendrics.interchange._gedcom import from_gedcom
from calendrics.interchange._to_gedcom import to_gedcom
from calendrics.interchange._wikidata import from_wikidata, to_wikidata

__all__ = [
    "from_edtf",
    "from_gedcom",
    "from_json",
    "from_wikidata",
    "to_edtf",
    "to_gedcom",
    "to_json",
    "to_wikidata",
]

# Task graphs pickle these by name, and pickles never name a private module.
for _name in __all__:
    globals()[_name].__module__ = __name__
