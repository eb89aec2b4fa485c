"""One written date, with any advice in the words of the command's own options."""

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
    # Only now, as a calendar needs none of the reader.
    from calendrics._parsing._parser import options_of, when_or_refusal

    when = when_or_refusal(text, options_of(reform, order, locale, year_start, within))
    if not isinstance(when, When):
        raise ParseError(when.message(option_names()))
    return when
