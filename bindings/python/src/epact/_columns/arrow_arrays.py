"""PyArrow's Array and ChunkedArray."""

from typing import Any

import pyarrow as pa

from .memory import Column, Result, import_arrow


def align(columns: list[Any]) -> list[Any]:
    return columns


def take(column: Any) -> Column:
    kind = str(column.type)
    if pa.types.is_dictionary(column.type):
        column = column.cast(column.type.value_type)
    if column.type == pa.uint64() or pa.types.is_floating(column.type):
        column = column.cast(pa.float64(), safe=False)
    elif pa.types.is_integer(column.type) or pa.types.is_boolean(column.type):
        column = column.cast(pa.int64())
    if isinstance(column, pa.Array):
        column = pa.chunked_array([column])
    elif column.num_chunks > 1:
        # Together, the chunks may have more text than 32-bit offsets reach.
        if pa.types.is_string(column.type):
            column = column.cast(pa.large_string())
        column = pa.chunked_array([pa.concat_arrays(column.chunks)])
    return import_arrow(column, kind)


def to_array(result: Result) -> Any:
    array = pa.array(result)
    return array.cast(pa.bool_()) if result.is_flag else array


def _chunked_like(array: Any, like: Any) -> Any:
    return pa.chunked_array([array]) if isinstance(like, pa.ChunkedArray) else array


def give(result: Result, like: Any) -> Any:
    return _chunked_like(to_array(result), like)


def give_fields(results: dict[str, Result], like: Any) -> Any:
    arrays = [to_array(result) for result in results.values()]
    struct = pa.StructArray.from_arrays(arrays, list(results), mask=arrays[0].is_null())
    return _chunked_like(struct, like)


def to_list(column: Any) -> list[Any]:
    return list(column.to_pylist())


def from_list(values: list[Any], like: Any) -> Any:
    return _chunked_like(pa.array(values), like)
