"""A label packed into the bits of one integer, which sorts as the label does."""

from typing import Any

from numpy.typing import NDArray

Numbers = NDArray[Any]  # a block of rows, in whichever width of integer holds them

YEAR_SHIFT, MONTH_SHIFT = 9, 5
MONTH_MASK, DAY_MASK = 15, 31


def packed(year: Any, month: Any, day: Any) -> Any:
    """Return a label as one integer. Each argument may be an integer or an array of them."""
    return (year << YEAR_SHIFT) + (month << MONTH_SHIFT) + day


def unpacked(label: Any) -> tuple[Any, Any, Any]:
    return label >> YEAR_SHIFT, (label >> MONTH_SHIFT) & MONTH_MASK, label & DAY_MASK
