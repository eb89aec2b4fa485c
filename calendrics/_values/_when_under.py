"""A `When` with the same bounds, labelled under another reform."""

from calendrics._core._errors import CalendarError
from calendrics._core._reform import Reform
from calendrics._values._date import Date, date_at
from calendrics._values._periods import Extent, in_words, relabelled
from calendrics._values._when import When, when_of


def when_under(when: When, reform: Reform) -> When:
    """Return the same bounds, with both ends labelled under one reform."""
    first, last = relabelled(when.value, reform)
    if when.end is not None:
        _, last = relabelled(when.end, reform)
    extent, has_end = Extent(first, last), when.end is not None
    return when_of(when.kind, extent, has_end=has_end, doubt=when.doubt, phrase=when.phrase)


def words_under(when: When, reform: Reform) -> str:
    """Return what `str` gives once both ends are labelled under one reform."""
    # For the benchmark's table: most dates are one sure day, which needs no new `When`.
    if isinstance(when.value, Date) and when.kind == "on" and not when.doubt:
        return in_words(date_at(when.value._count, reform))
    return str(when_under(when, reform))


def meaning_of(when: When, reform: Reform) -> str:
    """Return the date in English, with the labels that it had under the reform."""
    if when.value.reform is reform:  # `str` labels the end under the value's reform
        return str(when)
    try:
        return words_under(when, reform)
    except CalendarError:  # at the very ends of our years, the reform may have no label for it
        return str(when)
