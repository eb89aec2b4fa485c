"""A pass over broadcast columns, in blocks that fit the cache, noting missing and bad rows."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from calendrics._core._errors import CalendarError
from calendrics.arrays._days import floor_to_days

_BLOCK_ROWS = 32_768

Flags = NDArray[np.bool_] | None  # None if no row is flagged
Limits = tuple[int, int]
# From a block's columns, as int32 within their limits, to its results and the rows that are bad.
Work = Callable[..., tuple[Sequence[NDArray[Any]], Flags]]
BadRows = Literal["raise", "coerce", "blank"]  # "blank" leaves the blank value unmasked


class BadRowError(Exception):
    """The first bad row, for the caller to explain."""

    def __init__(self, where: str, values: list[Any], tally: str) -> None:
        self.where, self.values, self.tally = where, values, tally


def map_rows(
    columns: list[NDArray[Any]],
    limits: list[Limits],
    work: Work,
    blanks: Sequence[np.generic],
    bad_rows: BadRows,
) -> list[NDArray[Any]]:
    """One result for each blank, which gives its type and stands in where a row has no answer."""
    try:
        shape = np.broadcast(*columns).shape
    except ValueError:
        shapes = ", ".join(str(column.shape) for column in columns)
        raise CalendarError(f"columns of the shapes {shapes} do not broadcast together") from None
    size = math.prod(shape)
    results = [np.empty(size, blank.dtype) for blank in blanks]
    maskable = blanks[0].dtype.kind != "M"  # dates have NaT instead
    always_masked = bad_rows == "coerce" or any(map(np.ma.isMaskedArray, columns))
    mask = np.zeros(size, np.bool_) if maskable and always_masked else None
    bad_count = first_bad = 0

    for rows, blocks, missing, bad in _checked_blocks(columns, limits):
        answers, impossible = work(*blocks)
        bad = _either(bad, impossible)
        unanswered = _either(missing, bad)
        for result, answer, blank in zip(results, answers, blanks, strict=True):
            (result if maskable else result.view(np.int64))[rows] = answer
            if unanswered is not None:
                result[rows][unanswered] = blank
        if bad is not None and bad_rows == "raise":
            indexes = np.flatnonzero(bad if missing is None else bad & ~missing)
            if len(indexes) and not bad_count:
                first_bad = rows.start + int(indexes[0])
            bad_count += len(indexes)
        hidden = unanswered if bad_rows == "coerce" else missing
        if maskable and hidden is not None:
            mask = np.zeros(size, np.bool_) if mask is None else mask
            mask[rows] = hidden

    if bad_count:
        index = tuple(map(int, np.unravel_index(first_bad, shape))) if shape else ()
        raise BadRowError(
            f"row {index if len(index) > 1 else first_bad}",
            [np.broadcast_to(column, shape)[index] for column in columns],
            f"{bad_count} of {size} rows {'is' if bad_count == 1 else 'are'} bad",
        )
    if mask is None:
        return [result.reshape(shape) for result in results]
    masks = [mask, *(mask.copy() for _ in results[1:])]
    return [
        np.ma.masked_array(result.reshape(shape), own_mask.reshape(shape), fill_value=blank)
        for result, own_mask, blank in zip(results, masks, blanks, strict=True)
    ]


def _checked_blocks(
    columns: list[NDArray[Any]], limits: list[Limits]
) -> Iterator[tuple[slice, list[NDArray[np.int32]], Flags, Flags]]:
    """Each block's place in the flat result, its columns, and its missing and bad rows."""
    masks = [mask for mask in map(np.ma.getmask, columns) if mask is not np.ma.nomask]
    operands = [*map(np.asarray, columns), *map(np.asarray, masks)]
    iterator = np.nditer(
        operands,
        flags=["external_loop", "buffered", "zerosize_ok"],
        op_dtypes=[operand.dtype.newbyteorder("=") for operand in operands],
        order="C",
        buffersize=_BLOCK_ROWS,
    )
    start = 0
    for step in iterator:
        blocks: Any = step if len(operands) > 1 else [step]
        missing: Flags = None
        bad: Flags = None
        for mask in blocks[len(columns) :]:
            missing = _either(missing, mask)
        narrowed = []
        for block, (low, high) in zip(blocks, limits, strict=False):
            values, absent, unfit = _narrow(block, low, high)
            narrowed.append(values)
            missing, bad = _either(missing, absent), _either(bad, unfit)
        yield slice(start, start + len(blocks[0])), narrowed, missing, bad
        start += len(blocks[0])


def _narrow(block: NDArray[Any], low: int, high: int) -> tuple[NDArray[np.int32], Flags, Flags]:
    """A copy as int32, with `low` for each value that does not fit; the missing; the unfit."""
    missing = None
    if block.dtype.kind == "M":
        times, block = block, floor_to_days(block)
        if (absent := np.isnat(times)).any():
            missing, block = absent, np.where(absent, low, block)
    if block.dtype.kind != "f" and _all_within(block, low, high):
        return block.astype(np.int32), missing, None
    # Every value in range is exact as a float64, and so are the limits.
    block = block.astype(np.promote_types(block.dtype, np.float64), copy=False)
    fits = (block >= low) & (block <= high) & (block == np.floor(block))
    if fits.all():
        return block.astype(np.int32), missing, None
    absent = np.isnan(block)
    missing = _either(missing, absent if absent.any() else None)
    return np.where(fits, block, low).astype(np.int32), missing, ~fits & ~absent


def _all_within(integers: NDArray[Any], low: int, high: int) -> bool:
    if low == 0 and integers.dtype == np.int64:
        # Seen as unsigned, a negative number is huge, so one pass checks both ends.
        return int(integers.view(np.uint64).max()) <= high
    return low <= int(integers.min()) and int(integers.max()) <= high


def _either(first: Flags, second: Flags) -> Flags:
    if first is None or second is None:
        return second if first is None else first
    return first | second
