"""Broadcast columns in blocks that fit the cache, with their missing and unfit values flagged."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from calendrics.arrays._places import Codes, Places
from calendrics.arrays._times import NAT_TICKS, floor_to_days

BLOCK_ROWS = 65_536

Flags = NDArray[np.bool_] | None  # None if no row is flagged


class Block(NamedTuple):
    rows: slice  # of the flat result
    columns: list[NDArray[Any]]
    codes: Codes
    missing: Flags

    def part(self, rows: slice | NDArray[np.intp]) -> "Block":
        return self._replace(
            columns=[column[rows] for column in self.columns],
            codes=self.codes if isinstance(self.codes, int) else self.codes[rows],
            missing=None if self.missing is None else self.missing[rows],
        )


def blocks_of(
    columns: list[NDArray[Any]], places: Places, rows: range, block_rows: int
) -> Iterator[Block]:
    masks = [mask for mask in map(np.ma.getmask, columns) if mask is not np.ma.nomask]
    codes = [] if places.codes is None else [places.codes]
    operands = [*map(np.asarray, columns), *map(np.asarray, masks), *codes]
    iterator: Any = np.nditer(
        operands,
        flags=["external_loop", "buffered", "ranged", "zerosize_ok"],
        op_dtypes=[operand.dtype.newbyteorder("=") for operand in operands],
        order="C",
        buffersize=block_rows,
    )
    iterator.iterrange = rows.start, rows.stop
    start = rows.start
    for step in iterator:
        parts = [*step] if len(operands) > 1 else [step]
        block_codes = parts.pop().astype(np.intp) if codes else 0
        values, mask_parts = parts[: len(columns)], parts[len(columns) :]
        missing = None
        for flags in (*mask_parts, *map(_nat_or_nan, values)):
            missing = either(missing, flags)
        missing = either(missing, places.missing(block_codes, start, missing))
        stop = start + len(values[0])
        yield Block(slice(start, stop), values, block_codes, flagged(missing))
        start = stop


def _nat_or_nan(block: NDArray[Any]) -> Flags:
    if block.dtype.kind == "M":
        return np.equal(block.view(np.int64), NAT_TICKS)
    return np.isnan(block) if block.dtype.kind == "f" else None


def narrow(block: NDArray[Any], low: int, high: int) -> tuple[NDArray[np.int32], Flags]:
    """Return a block as int32 with 0 for each value out of range, and flags for those rows."""
    if block.dtype.kind == "M":
        block = floor_to_days(block)
    if block.dtype.kind != "f" and _all_within(block, low, high):
        return block.astype(np.int32), None
    if block.dtype == np.int64:
        fits = (block >= low) & (block <= high)
    else:  # every value in range is exact as a float64, and so are the limits
        block = block.astype(np.promote_types(block.dtype, np.float64), copy=False)
        fits = (block >= low) & (block <= high) & (block == np.floor(block))
    with np.errstate(invalid="ignore"):
        narrowed = block.astype(np.int32)
    narrowed *= fits  # in the benchmark's gappy columns, this clears rows faster than a mask
    return narrowed, flagged(~fits)


def _all_within(integers: NDArray[Any], low: int, high: int) -> bool:
    if low == 0 and integers.dtype == np.int64:
        # Seen as unsigned, a negative number is huge, so one pass checks both ends.
        return int(integers.view(np.uint64).max()) <= high
    return low <= int(integers.min()) and int(integers.max()) <= high


def either(first: Flags, second: Flags) -> Flags:
    if first is None or second is None:
        return second if first is None else first
    return first | second


def flagged(flags: Flags) -> Flags:
    return flags if flags is not None and flags.any() else None
