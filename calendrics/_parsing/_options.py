"""What the caller said about a text."""

import attrs

from calendrics._core._reform import Reform
from calendrics._customs._year_start import YearStart
from calendrics._languages._english import ENGLISH
from calendrics._languages._language import Language, OtherCount
from calendrics._parsing._within import Within


@attrs.define(eq=False)  # never changed, but frozen it would slow the benchmark's parse_date
class Options:
    """The caller's arguments, checked."""

    reform: Reform
    order: str | None = None
    start: YearStart | None = None
    language: Language = ENGLISH
    other_count: OtherCount | None = None  # the language's, unless the text is known to be ours
    within: Within | None = None
    duals_are_julian: bool = False  # whatever the marker or the reform, as in GEDCOM files
    wants_a_month: bool = False  # so the two digits of May-12 are no day
