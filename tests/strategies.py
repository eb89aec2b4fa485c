"""Strategies for what `st.from_type` cannot give: values of one reform or few years, and text."""

from hypothesis import strategies as st

from calendrics import Month, Reform, Weekday, When, Year

LAST_YEAR = 999_999
DOUBTS = (None, "about", "calculated", "estimated", "interpreted", "uncertain")

reforms = st.from_type(Reform)
weekdays = st.from_type(Weekday)


def years(reform, limit=LAST_YEAR):
    """Any year, but often one in which something happened."""
    switch = (reform.first_gregorian or (1752,))[0]
    return st.one_of(
        st.integers(-limit, limit),
        st.integers(-120, 3000),
        st.sampled_from([switch - 1, switch, switch + 1, 1700, 1712, -limit, limit]),
    )


@st.composite
def months(draw, reform=None, limit=LAST_YEAR):
    reform = reform or draw(reforms)
    switch = (reform.first_gregorian or (1752, 9))[1]
    number = draw(st.integers(1, 12) | st.sampled_from([2, switch, (switch - 2) % 12 + 1]))
    return Month(draw(years(reform, limit)), number, reform)


@st.composite
def dates(draw, reform=None, limit=LAST_YEAR):
    month = draw(months(reform, limit))
    return month.first.add(days=draw(st.integers(0, len(month) - 1)))


# Far enough from the ends that every reform has a label for the day.
inner_dates = dates(limit=999_000)


def periods(reform=None, limit=999_000):
    whole_years = months(reform, limit).map(lambda month: Year(month.year, month.reform))
    return dates(reform, limit) | months(reform, limit) | whole_years


def first_of(period):
    return getattr(period, "first", period)


@st.composite
def whens(draw, one_reform=False, doubts=DOUBTS, limit=999_000):
    reform = draw(reforms) if one_reform or draw(st.booleans()) else None
    value, end = sorted([draw(periods(reform, limit)) for _ in range(2)], key=first_of)
    kind = draw(st.sampled_from(["on", "before", "after", "between", "from", "to"]))
    has_end = kind == "between" or (kind == "from" and draw(st.booleans()))
    return When(value, kind, end if has_end else None, doubt=draw(st.sampled_from(doubts)))


_PIECES = [
    *"0 00 1 2 11 12 29 31 66 100 1700 1731 1732 1752 999999 0000".split(),
    *"( ) [ ] ? th s Feb mar DEC".split(),
    *"BC AD O.S. N.S. JULIAN abt c BEF BET AND FROM TO or INT early century Sat Martis".split(),
    *"xiv X MDCC Xbris ma prima vicesimo millesimo anno de à 年 3月 _X @#DJULIAN@ ٣".split(),
    "before Easter",
]
_GAPS = ["", " ", " ", " ", "-", "/", ".", ", ", " - ", "–", " -", "+"]
# Anything at all, and text that is nearly a date.
texts = st.text(max_size=30) | st.lists(
    st.sampled_from([piece + gap for piece in _PIECES for gap in _GAPS]), max_size=7
).map(lambda pieces: "".join(pieces).rstrip("-/–+ "))
