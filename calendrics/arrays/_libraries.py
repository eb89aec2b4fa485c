"""What pandas, Polars and Arrow columns need before they can be read. None of them is imported."""

import datetime
import sys
from contextlib import suppress
from typing import Any


def plain_column(name: str, column: Any, *, keep_codes: bool = False) -> Any:
    """Return a column in a form that NumPy converts rightly, or raise if it has none."""
    if isinstance(column, list | tuple):
        return column
    if method := method_for_batches(column):
        raise TypeError(
            f"{name} is a lazy {type(column).__name__}, which holds no rows yet: "
            f"call this function inside {method}"
        )
    library = type(column).__module__.partition(".")[0]
    if library == "pandas" and hasattr(type(column), "array"):
        column = column.array  # a Series offers the labels of its index as attributes
    refuse_unknown_types(name, column)
    if library == "pandas" and hasattr(getattr(column, "dtype", None), "pyarrow_dtype"):
        # pandas would make `datetime.date` objects, which cannot hold years before 1.
        column, library = column.__arrow_array__(), "pyarrow"
    if library == "pyarrow" and hasattr(type(column), "to_pylist") and hasattr(column, "type"):
        return column if keep_codes and _is_plain_dictionary(column) else _plain_arrow(column)
    if library == "polars" and str(getattr(column, "dtype", "")) in ("Int128", "UInt128"):
        return column.cast(sys.modules["polars"].Float64)  # exact for every number in range
    inner_types = getattr(column, "dtypes", getattr(column, "dtype", ""))
    if library == "polars" and "Int128" in str(inner_types):
        raise TypeError(f"{name} has 128-bit integers inside a table or a list: cast them to Int64")
    return column


def method_for_batches(column: object) -> str:
    """Return the method by which a lazy column passes its rows to a function, or else ""."""
    module, name = type(column).__module__, type(column).__name__
    if module.startswith("polars.") and name in ("Expr", "LazyFrame"):
        return "map_batches"
    if module.startswith(("dask.dataframe.", "dask_expr.")):
        return "map_partitions"
    return ""


def _plain_arrow(column: Any) -> Any:
    """Cast an Arrow column of a newer type, which some kernels lack, to an older type."""
    arrow, kind = sys.modules["pyarrow"], column.type
    if hasattr(column, "chunks") and _is_encoded(kind):
        chunks = column.chunks or [arrow.array([], kind.value_type)]
        return arrow.chunked_array([*map(_plain_arrow, chunks)])
    if _is_encoded(kind) and hasattr(kind, "index_type"):
        return _plain_arrow(column.dictionary).take(column.indices)
    if _is_encoded(kind):
        ends = column.run_ends.to_numpy()
        runs = ends.searchsorted(range(column.offset, column.offset + len(column)), "right")
        return _plain_arrow(column.values).take(runs)
    if str(kind) == "string_view":
        with suppress(NotImplementedError):  # before Arrow 18
            return column.cast(arrow.large_string())
        return arrow.array(column.to_pylist(), arrow.large_string())
    if str(kind).startswith(("decimal32", "decimal64")):
        return column.cast(arrow.decimal128(kind.precision, kind.scale))
    return column


def _is_plain_dictionary(column: Any) -> bool:
    return (
        hasattr(column.type, "index_type")
        and str(column.type.value_type) in ("string", "large_string")
        and not any(chunk.dictionary.null_count for chunk in getattr(column, "chunks", [column]))
    )


def _is_encoded(kind: Any) -> bool:
    return hasattr(kind, "index_type") or hasattr(kind, "run_end_type")


def refuse_unknown_types(name: str, column: Any) -> None:
    """Raise a `TypeError` if a column of any library has a time zone or an extension type."""
    holders = [column, getattr(column, "dtype", None), getattr(column, "type", None)]
    if hasattr(column, "columns"):  # a whole table
        schema = getattr(column, "schema", None)
        holders.extend(getattr(schema, "types", getattr(column, "dtypes", ())))
    for inner in ("pyarrow_dtype", "value_type", "inner"):
        holders += [getattr(holder, inner, None) for holder in holders[1:]]
    for holder in holders[1:]:
        if hasattr(holder, "extension_name") or hasattr(holder, "ext_name"):
            raise TypeError(
                f"{name} has the extension type {holder}, whose stored numbers may mean anything: "
                "convert it to plain dates, numbers or text first"
            )
    for holder in holders:
        for attribute in ("tzinfo", "tz", "time_zone"):
            if isinstance(zone := getattr(holder, attribute, None), str | datetime.tzinfo):
                raise TypeError(
                    f"{name} has the time zone {zone}, and NumPy would move its days to UTC. Drop "
                    "the zone first: .dt.tz_localize(None) in pandas, .dt.replace_time_zone(None) "
                    "in Polars, pyarrow.compute.local_timestamp in Arrow, or .replace(tzinfo=None)"
                )
