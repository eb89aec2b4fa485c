"""Dates to and from GEDCOM, EDTF, Wikidata and JSON."""

from calendrics._values._json import from_json, to_json
from calendrics.interchange._edtf import from_edtf, to_edtf
from calendrics.interchange._gedcom import from_gedcom, to_gedcom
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
