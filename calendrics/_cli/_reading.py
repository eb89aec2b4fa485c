"""Parses a date that was given as an argument, such as that of --date or --within."""

from calendrics import ParseError, When
from calendrics._cli._messages import option_names
from calendrics._languages._language import Order


def read(
    text: str,
    reform: str,
    order: Order | None,
    locale: str | None,
    year_start: str | None = None,
    within: tuple[int, int] | None = None,
) -> When:
    """Parse as `parse_when` does, but let a `ParseError` advise options such as --order."""
    # This import loads the parser, which printing a calendar should not wait for.
    from calendrics._parsing._parser import options_of, when_or_refusal

    when = when_or_refusal(text, options_of(reform, order, locale, year_start, within))
    if not isinstance(when, When):
        raise ParseError(when.message(option_names()))
    return when
