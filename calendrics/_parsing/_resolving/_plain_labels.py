"""A shortcut for dates that are only a year, a month and a day, for the benchmark's parse_date.

Nothing but the calendar bears on such a date, so it needs no `DateExpr` and has one candidate.
"""

from collections.abc import Callable
from functools import partial

from calendrics._core._reform import Reform
from calendrics._parsing._grammar._captures import Field
from calendrics._parsing._grammar._parses import DateParse, Parse
from calendrics._parsing._grammar._search import Source
from calendrics._parsing._resolving._weekdays import wrong_weekday
from calendrics._parsing._tokens._kinds import Shape
from calendrics._parsing._tokens._splitting import Tokens
from calendrics._values._date import Date
from calendrics._values._month import Month
from calendrics._values._periods import Extent, Period
from calendrics._values._year import year_of

PlainLabel = Callable[[Tokens, Reform], Extent]
# This makes an `Extent` in half the time of its own constructor.
_extent: Callable[[tuple[Period, Period]], Extent] = partial(tuple.__new__, Extent)
_UNKNOWN = {"NOUGHT", "BLANK", "QUERY"}  # in place of a day or a month


def plain_labels(parse: Parse, shape: Shape, order: str | None) -> list[PlainLabel] | None:
    """Return a function that resolves each date of the parse, if all of them are plain."""
    labels = [label for date in parse.main.dates if (label := _plain_label(date, shape, order))]
    return labels if len(labels) == len(parse.main.dates) and not parse.gloss else None


def _plain_label(parse: DateParse, shape: Shape, order: str | None) -> PlainLabel | None:
    sources: dict[Field, Source] = {source.field: source for source in parse.sources}
    if "one" in sources and order in ("dmy", "mdy"):
        day, month = sources.pop("one"), sources.pop("other")
        sources["day"], sources["month"] = (day, month) if order == "dmy" else (month, day)
    is_alone = parse.join.link not in ("before", "listed", "double")
    has_notes = not parse.has_no_notes_but("link", "year_first", "figures")
    has_gaps = any(_UNKNOWN & shape[source.token] for source in sources.values())
    if has_notes or has_gaps or not is_alone or "year" not in sources:
        return None
    if "LIKELY_YEAR" not in shape[sources["year"].token]:
        return None
    return _label_at(sources)


def _label_at(sources: dict[Field, Source]) -> PlainLabel | None:
    _, year_index, year_kind = sources["year"]

    def year(tokens: Tokens, reform: Reform) -> Extent:
        period = year_of(tokens[year_index][year_kind], reform)
        return _extent((period, period))

    if sources.keys() == {"year"}:
        return year
    if "month" not in sources:
        return None
    _, month_index, month_kind = sources["month"]

    def month(tokens: Tokens, reform: Reform) -> Extent:
        period = Month(tokens[year_index][year_kind], tokens[month_index][month_kind], reform)
        return _extent((period, period))

    if sources.keys() == {"year", "month"}:
        return month
    if sources.keys() - {"weekday"} != {"year", "month", "day"}:
        return None
    _, day_index, day_kind = sources["day"]
    weekday = sources.get("weekday")

    def day(tokens: Tokens, reform: Reform) -> Extent:
        number = tokens[year_index][year_kind]
        date = Date(number, tokens[month_index][month_kind], tokens[day_index][day_kind], reform)
        if weekday and date.weekday != (written := tokens[weekday.token][weekday.kind]):
            raise wrong_weekday(date, written, may_be_from_lady_day=True)
        return _extent((date, date))

    return day
