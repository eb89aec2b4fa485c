"""Fits that are wrong whatever their numbers, which is worked out once for each shape."""

from itertools import pairwise

from calendrics._parsing._grammar._parses import EndForm, Fit
from calendrics._parsing._grammar._problems import NO_DAY, PROBLEMS_WITHIN
from calendrics._parsing._refusals import ImpossibleError, MisfitError
from calendrics._parsing._tokens._kinds import Shape

_INITIALS = "its two letters may be initials: take them out"


def why_wrong(fit: Fit, shape: Shape, *, has_within: bool) -> ImpossibleError | None:
    if fit.problem == NO_DAY:
        return MisfitError(NO_DAY)  # its month may be a saint: die Marci
    if fit.problem:
        why = PROBLEMS_WITHIN.get(fit.problem, fit.problem) if has_within else fit.problem
        return ImpossibleError(why)
    if fit.lacks_year and "dashed" in fit.main.ends[0].fields:
        return MisfitError("it has no year, and its numbers may be two days: name the month")
    if _closes_with_initials(fit, shape):
        return MisfitError(_INITIALS)
    if _skips_an_aside(fit, shape):
        return MisfitError("a word such as 'next' belongs only to a named day: take it out")
    of_gloss = _why_misfit(fit.gloss.ends, shape) if fit.gloss else None
    return _why_misfit(fit.main.ends, shape) or of_gloss


def _closes_with_initials(fit: Fit, shape: Shape) -> bool:
    """The German 1668, U. V. is not "and before", nor 1668, I. H. its first half."""
    words = [place for place, token in enumerate(shape) if token.isdisjoint(["PLAIN", "(", ")"])]
    if len(words) < 3 or not all("LETTER" in shape[place] for place in words[-2:]):
        return False
    fields = {source.field for source in fit.main.ends[-1].sources if source.place in words[-2:]}
    is_a_bound = fit.main.kind == "before" and not fields and "AND" in shape[words[-2]]
    return is_a_bound or (fields == {"share", "shares"} and "unit" not in fit.main.ends[-1].fields)


def _skips_an_aside(fit: Fit, shape: Shape) -> bool:
    """Only a named day may skip a "next". "CAL next 1730" looks like one, but is none."""
    if not any("ASIDE" in token and "STRANGE" in token for token in shape):
        return False
    ends = fit.main.ends + (fit.gloss.ends if fit.gloss else ())
    return all(end.fields.isdisjoint(["name", "point", "easter"]) for end in ends)


def _why_misfit(ends: tuple[EndForm, ...], shape: Shape) -> MisfitError | None:
    if any(map(_has_a_month, ends)) and any("lacks_its_noun" in end.fields for end in ends):
        return MisfitError("one end has no year")  # the XI of "pocz. XI - 3 XII 1850" is a month
    if any("needs_a_month" in end.fields and not _has_a_month(end) for end in ends):
        return MisfitError("its two letters may be a mark of style only beside a month")
    if any(map(_has_weekday_after_a_name, ends)):
        return MisfitError("its weekday is part of the feast's name")
    if any(_is_numbered_by_a_word(end, shape) or _drops_a_roman_count(end, shape) for end in ends):
        return MisfitError("its Roman numeral may be a word such as 'in': write it in figures")
    if any(_is_an_age(end, shape) for end in ends):
        return MisfitError("its number in brackets may be an age: take it out")
    for before, end in pairwise(ends):
        is_listed = end.join.link == "comma"
        if is_listed and "year_parts" in before.fields and "roman_first" in end.fields:
            return MisfitError("its last Roman numeral may be a month, or the end of the year")
        for one, other in ((before, end), (end, before)):
            is_whole = _has_a_month(other) or (is_listed and "unit" not in other.fields)
            if (
                is_whole
                and end.join.link in ("comma", "listed", "dash")
                and _is_two_letters(one, shape)
            ):
                return MisfitError(_INITIALS)
    return None


def _is_an_age(end: EndForm, shape: Shape) -> bool:
    """The 21 of "8 January 2000 (21 years)" is not that day's other label."""
    if end.fields != {"link", "day"} or end.join.link != "double":
        return False
    word = next((token for token in shape[end.sources[0].place + 1 :] if "PLAIN" not in token), ())
    return "SUFFIX" in word and "DAY" not in word


def _has_weekday_after_a_name(end: EndForm) -> bool:
    """The second Monday of "Monday after Easter Monday" is no check on the first."""
    fields = [source.field for source in end.sources]
    return ("name", "weekday") in pairwise(fields)


def _is_numbered_by_a_word(end: EndForm, shape: Shape) -> bool:
    """The Danish "i advent" is not its first Sunday, though "I. Advent" and "Dom. I Adv." are."""
    for field, place, _ in end.sources:
        if field == "nth" and "FILLER" in shape[place] and not _follows_dominica(shape, place):
            next_two = shape[place + 1 : place + 3]
            return any("SPACE" in gap and "NAME" in word for gap, word in pairwise(next_two))
    return False


def _drops_a_roman_count(end: EndForm, shape: Shape) -> bool:
    """The V of "V. Kal." and "Dom. V Trin." is 5: not the German "vor", nor the French "vers"."""
    fields = {source.place: source.field for source in end.sources}
    naming = [place for place, field in fields.items() if field in ("name", "on_day", "point")]
    if not naming:
        return False
    first = min(naming)
    counts = [place for place in range(first, max(naming)) if _follows_dominica(shape, place)]
    takes_a_count = fields[first] != "name" or "HAS_SUNDAYS" in shape[first]
    before = _place_of_word_before(shape, first)
    if takes_a_count and before is not None:
        counts.append(before)
    return any(_is_no_number(shape, place, fields.get(place)) for place in counts)


def _is_no_number(shape: Shape, place: int, field: str | None) -> bool:
    """Whether a lone I, V or X stands there, and was taken for a word that it cannot be."""
    if not {"ROMAN", "LETTER"} <= shape[place] or field in ("nth", "before_it", "day", "month"):
        return False
    is_a_link = "AND" in shape[place]  # the Polish i
    is_cut_from_vor = field == "counted" and "STOP" in shape[place + 1]  # Dom. v. Pfingsten
    return not (is_a_link or is_cut_from_vor)


def _follows_dominica(shape: Shape, place: int) -> bool:
    before = _place_of_word_before(shape, place)
    return before is not None and "LATIN_SUNDAY" in shape[before]


def _place_of_word_before(shape: Shape, place: int) -> int | None:
    for earlier in reversed(range(place)):
        if shape[earlier].isdisjoint(["PLAIN", "ASIDE"]):
            return earlier
    return None


def _has_a_month(end: EndForm) -> bool:
    return not end.fields.isdisjoint(
        ["month", "one", "eight_digits", "month_from_march", "name", "point"]
    )


def _is_two_letters(end: EndForm, shape: Shape) -> bool:
    """As the century S. V. is, the year M. V. and the day C. I."""
    if not end.fields <= {"link", "takes", "day", "year", "year_parts", "unit", "abridged"}:
        return False
    places = [source.place for source in end.sources]
    if not places or not all("LETTER" in shape[place] for place in places):
        return False
    two_away = [places[0] + step for step in (-2, 2) if 0 <= places[0] + step < len(shape)]
    return len(places) <= 2 and any("LETTER" in shape[place] for place in two_away)
