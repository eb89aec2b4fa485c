"""One pass over the rows, which gathers the results and deals with missing and bad ones."""

import math
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from itertools import product
from threading import Lock
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from calendrics._core._checks import check_choice
from calendrics._core._errors import CalendarError
from calendrics._core._reform import Reform
from calendrics.arrays._blocks import BLOCK_ROWS, Block, Flags, blocks_of, either, flagged, narrow
from calendrics.arrays._places import Codes, Places

_THREADED_ROWS = 2_000_000
_TABLE_BLOCK_ROWS = 100_000  # with fewer, the threads keep waiting for the interpreter

Limits = tuple[int, int]
Answers = tuple[Sequence[NDArray[Any]], Flags]  # a block's results, and the rows that are bad
# Takes a block's columns as int32 within their limits, and then its codes.
Work = Callable[..., Answers]
# Fills in the results for a block of one column, and flags the rows that it leaves to the work.
Table = Callable[[Any, Codes, list[NDArray[Any]]], NDArray[np.bool_]]
Errors = Literal["raise", "coerce"]
BadRows = Errors | Literal["blank"]  # "blank" leaves the blank value unmasked


class BadRowError(Exception):
    """This locates the first bad row, so that the public function can explain it."""

    def __init__(self, row: int, count: int, shape: tuple[int, ...]) -> None:
        self.shape = shape
        self.index = tuple(map(int, np.unravel_index(row, shape))) if shape else ()
        self.where = f"row {self.index if len(shape) > 1 else row}"
        self.tally = f"{count} of {math.prod(shape)} rows {'is' if count == 1 else 'are'} bad"

    def cell(self, column: NDArray[Any]) -> Any:
        return np.broadcast_to(column, self.shape)[self.index]

    def reform(self, places: Places) -> Reform:
        return places.reforms[0 if places.codes is None else self.cell(places.codes)]

    def explained(self, error: CalendarError, written: str = "") -> CalendarError:
        advice = "errors='coerce' makes bad rows missing"
        return type(error)(f"{self.where}{written}: {error}. {self.tally}; {advice}")


class _Fault(NamedTuple):
    """This holds the first bad row of one block, and how many the block has."""

    first_row: int
    rows: int


class _Masks:
    """This holds a mask for each result, which is made only when a row first needs it."""

    def __init__(self, count: int, size: int) -> None:
        self._count, self._size, self._lock = count, size, Lock()
        self._arrays: list[NDArray[np.bool_]] = []
        self._unmasked: list[slice] = []
        self.are_used = False

    def write(self, rows: slice, hidden: Flags) -> None:
        if hidden is None:
            self._unmasked.append(rows)
        else:
            for mask in self._made():
                mask[rows] = hidden

    def finished(self) -> list[NDArray[np.bool_]]:
        for mask, rows in product(self._made(), self._unmasked):
            mask[rows] = False
        return self._arrays

    def _made(self) -> list[NDArray[np.bool_]]:
        with self._lock:
            if not self.are_used:
                self._arrays = [np.empty(self._size, np.bool_) for _ in range(self._count)]
                self.are_used = True
        return self._arrays


def check_errors(errors: Errors) -> None:
    check_choice("errors", errors, ("raise", "coerce"))


def common_shape(columns: Sequence[NDArray[Any]]) -> tuple[int, ...]:
    try:
        return np.broadcast(*columns).shape
    except ValueError:
        shapes = ", ".join(str(column.shape) for column in columns if column.shape)
        raise CalendarError(f"columns of the shapes {shapes} do not broadcast together") from None


def map_rows(
    columns: list[NDArray[Any]],
    limits: list[Limits],
    places: Places,
    work: Work,
    blanks: Sequence[np.generic],
    bad_rows: BadRows,
    table: Table | None = None,
) -> list[NDArray[Any]]:
    """Run `work` over the columns block by block, and return one array for each of `blanks`.

    A blank gives its array's type, and is the value of a row that has no answer.
    """
    operands = columns if places.codes is None else [*columns, places.codes]
    shape = common_shape(operands)
    size, block_rows = math.prod(shape), _TABLE_BLOCK_ROWS if table else BLOCK_ROWS
    results = [np.empty(size, blank.dtype) for blank in blanks]
    maskable = blanks[0].dtype.kind != "M"  # dates have NaT instead
    masks = _Masks(len(blanks) if maskable else 0, size)
    always_masked = bad_rows == "coerce" or any(map(np.ma.isMaskedArray, columns))

    def compute(block: Block, outputs: list[NDArray[Any]]) -> Flags:
        narrowed = [narrow(part, *limit) for part, limit in zip(block.columns, limits, strict=True)]
        answers, bad = work(*(values for values, _ in narrowed), block.codes)
        for _, unfit in narrowed:
            bad = either(bad, unfit)
        for output, answer in zip(outputs, answers, strict=True):
            (output.view(np.int64) if output.dtype.kind == "M" else output)[:] = answer
        _blank(outputs, either(block.missing, bad), blanks)
        return bad

    def run(rows: range) -> list[_Fault]:
        faults = []
        for block in blocks_of(columns, places, rows, block_rows):
            outputs, missing = [result[block.rows] for result in results], block.missing
            if table:
                bad = _answer_from_table(table, compute, block, outputs, blanks)
            else:
                bad = compute(block, outputs)
            if bad is not None and bad_rows == "raise":
                indexes = np.flatnonzero(bad if missing is None else bad & ~missing)
                if len(indexes):
                    faults.append(_Fault(block.rows.start + int(indexes[0]), len(indexes)))
            masks.write(block.rows, either(missing, bad) if bad_rows == "coerce" else missing)
        return faults

    # Once glibc has freed so large a block, it stops giving ours back to the system after each use.
    np.empty(min(size, 8 * BLOCK_ROWS), np.int64)
    faults = _in_two_threads(run, size) if table and size >= _THREADED_ROWS else run(range(size))
    if faults:
        raise BadRowError(faults[0].first_row, sum(fault.rows for fault in faults), shape)
    if not maskable or not (always_masked or masks.are_used):
        return [result.reshape(shape) for result in results]
    return [
        np.ma.masked_array(result.reshape(shape), mask.reshape(shape), fill_value=blank)
        for result, mask, blank in zip(results, masks.finished(), blanks, strict=True)
    ]


def _answer_from_table(
    table: Table,
    compute: Callable[[Block, list[NDArray[Any]]], Flags],
    block: Block,
    outputs: list[NDArray[Any]],
    blanks: Sequence[np.generic],
) -> Flags:
    """Answer from the table, and compute only the rows that are neither in it nor missing."""
    left = table(block.columns[0], block.codes, outputs)
    if block.missing is not None:
        _blank(outputs, flagged(block.missing & ~left), blanks)
        left &= ~block.missing
    count = np.count_nonzero(left)
    if not count:
        return None
    if count > len(left) // 4:  # picking so many out costs more than computing them all
        parts: list[Any] = [slice(at, at + BLOCK_ROWS) for at in range(0, len(left), BLOCK_ROWS)]
    else:
        parts = [np.flatnonzero(left)]
    for rows in parts:
        answers = [output[rows] for output in outputs]
        bad = compute(block.part(rows), answers)
        for output, answer in zip(outputs, answers, strict=True):
            output[rows] = answer
        left[rows] = False if bad is None else bad
    return flagged(left)


def _blank(outputs: list[NDArray[Any]], flags: Flags, blanks: Sequence[np.generic]) -> None:
    if flags is not None:
        rows = np.flatnonzero(flags)
        for output, blank in zip(outputs, blanks, strict=True):
            output[rows] = blank


def _in_two_threads(run: Callable[[range], list[_Fault]], size: int) -> list[_Fault]:
    """Run each half of the rows in its own thread, and return the faults of both.

    Much of a look-up is a wait for fresh memory, and NumPy lets two threads wait at once.
    """
    with ThreadPoolExecutor(1) as helper:
        try:
            second_half = helper.submit(run, range(size // 2, size))
        except RuntimeError:  # no thread can start
            return run(range(size))
        return run(range(size // 2)) + second_half.result()
