"""NumPy's arrays, of any shape. Their nulls are NaT, NaN, None or a mask."""

import ctypes
import datetime as dt
from typing import Any

import numpy as np

from .._calls import utf8
from .._days import LAST_PYTHON_DAY, UNIX_EPOCH
from .._errors import EpactError
from .memory import (
    DATE32,
    FLOAT64,
    INT64,
    LARGE_TEXT,
    NUMPY_DAYS,
    PYTHON_DAYS,
    Buffer,
    Column,
    NotUniform,
    Result,
)

UNITS = {"s": "s", "m": "ms", "u": "us", "n": "ns"}
_LETTERS = {unit: letter for letter, unit in UNITS.items()}
# NumPy has more units than Arrow. These lose nothing in the unit that stands in for them.
_NEAREST_UNITS = {"Y": "D", "M": "D", "W": "D", "generic": "D", "h": "s", "m": "s"}


def align(columns: list[Any]) -> list[Any]:
    try:
        shape = np.broadcast_shapes(*(column.shape for column in columns))
    except ValueError:
        shapes = " and ".join(str(column.shape) for column in columns)
        raise EpactError(f"the arrays differ in shape: {shapes}") from None
    return [each if each.shape == shape else _broadcast(each, shape) for each in columns]


def _broadcast(array: Any, shape: tuple[int, ...]) -> Any:
    values = np.broadcast_to(array, shape)
    if np.ma.isMaskedArray(array):
        return np.ma.MaskedArray(values, np.broadcast_to(np.ma.getmaskarray(array), shape))
    return values


def _column(format: str, nulls: Any, kind: object, *arrays: Any) -> Column:
    owned = [np.packbits(~nulls, bitorder="little")]
    owned += [np.require(array, requirements=["C_CONTIGUOUS", "ALIGNED"]) for array in arrays]
    return Column(format, len(nulls), [each.ctypes.data for each in owned], owned, kind=str(kind))


def take(column: Any, zone: str = "") -> Column:
    """If there is a zone, the timestamps are in UTC."""
    values = np.asarray(column).reshape(-1)
    nulls = np.ma.getmaskarray(column).reshape(-1)
    dtype = values.dtype
    if dtype.kind == "M":
        return _take_datetimes(values, nulls | np.isnat(values), zone)
    if dtype.kind in "ib":
        return _column(INT64, nulls, dtype, values.astype(np.int64, copy=False))
    if dtype.kind in "uf":
        return _column(FLOAT64, nulls | np.isnan(values), dtype, values.astype(float, copy=False))
    if dtype.kind in "OUT":
        return _take_objects(values.astype(object), nulls)
    return _column("unusable", nulls, dtype, values, values)


def _take_datetimes(values: Any, nulls: Any, zone: str) -> Column:
    unit = np.datetime_data(values.dtype)[0]
    unit = _NEAREST_UNITS.get(unit, unit)
    if unit != "D" and unit not in _LETTERS:
        raise TypeError(f"{values.dtype} is finer than a nanosecond: cast it to datetime64[ns]")
    ticks = values.astype(f"datetime64[{unit}]", copy=False).view(np.int64)
    format = NUMPY_DAYS if unit == "D" else f"ts{_LETTERS[unit]}:{zone}"
    return _column(format, nulls, values.dtype, ticks)


def _take_objects(values: Any, nulls: Any) -> Column:
    """Changes `values`. It uses `map` so that no Python code runs for an element."""
    count = len(values)
    if not set(map(type, values)) <= {str, dt.date, type(None), float}:
        raise NotUniform
    nulls = nulls | np.equal(values, np.array(None)) | np.not_equal(values, values)
    types = set(map(type, values[~nulls]))
    if types == {dt.date}:
        values[nulls] = dt.date.min
        days = np.fromiter(map(dt.date.toordinal, values), np.int64, count) - UNIX_EPOCH
        return _column(PYTHON_DAYS, nulls, "dates", days)
    if not types <= {str}:
        raise NotUniform
    values[nulls] = ""
    try:
        encoded = list(map(str.encode, values))
    except UnicodeEncodeError:
        encoded = list(map(utf8, values))
    offsets = np.zeros(count + 1, np.int64)
    np.cumsum(np.fromiter(map(len, encoded), np.int64, count), out=offsets[1:])
    return _column(LARGE_TEXT, nulls, "text", offsets, np.frombuffer(b"".join(encoded), np.uint8))


def _view(buffer: Buffer, dtype: Any, count: int) -> Any:
    memory = (ctypes.c_char * (count * np.dtype(dtype).itemsize)).from_address(buffer.address)
    memory.owner = buffer
    return np.frombuffer(memory, dtype)


def nulls_of(result: Result) -> Any:
    if not result.nulls:
        return np.zeros(result.length, bool)
    bitmap = _view(result.buffers[0], np.uint8, (result.length + 7) // 8)
    return np.unpackbits(~bitmap, count=result.length, bitorder="little").view(bool)


def _strings(result: Result) -> Any:
    offsets = _view(result.buffers[1], np.int64, result.length + 1).tolist()
    text = _view(result.buffers[2], np.uint8, offsets[-1]).tobytes()
    pieces = map(text.__getitem__, map(slice, offsets, offsets[1:]))
    return np.fromiter(map(bytes.decode, pieces), object, result.length)


def values_of(result: Result) -> Any:
    """A flat array, with NaT or None for a null. Numbers have no such mark."""
    if result.format == INT64:
        numbers = _view(result.buffers[1], np.int64, result.length)
        return numbers.astype(bool) if result.is_flag else numbers
    if result.format == LARGE_TEXT:
        values = _strings(result)
    elif result.format in (DATE32, PYTHON_DAYS):
        days = _view(result.buffers[1], np.int32, result.length)
        values = days.astype(np.int64).view("datetime64[D]")
    else:
        unit = UNITS[result.format[2]]
        values = _view(result.buffers[1], np.int64, result.length).view(f"datetime64[{unit}]")
    if result.nulls:
        values[nulls_of(result)] = None
    return _date_objects(values) if result.format == PYTHON_DAYS else values


def _date_objects(values: Any) -> Any:
    fixed = values[~np.isnat(values)].view(np.int64) + UNIX_EPOCH
    if np.any((fixed < 1) | (fixed > LAST_PYTHON_DAY)):
        raise NotUniform
    return values.astype(object)


def give(result: Result, like: Any) -> Any:
    values = values_of(result)
    if np.ma.isMaskedArray(like) or (result.nulls and result.format == INT64):
        values = np.ma.MaskedArray(values, nulls_of(result))
    return values.reshape(like.shape)


def give_fields(results: dict[str, Result], like: Any) -> Any:
    records = np.rec.fromarrays([*map(values_of, results.values())], [(n, "i8") for n in results])
    first = next(iter(results.values()))
    if first.nulls or np.ma.isMaskedArray(like):
        return np.ma.MaskedArray(records, nulls_of(first)).reshape(like.shape)
    return records.reshape(like.shape)


def to_list(column: Any) -> list[Any]:
    values = list(np.asarray(column).reshape(-1))
    masked = np.ma.getmaskarray(column).reshape(-1)
    return [None if is_null else value for value, is_null in zip(values, masked, strict=True)]


def from_list(values: list[Any], like: Any) -> Any:
    array = np.array(values)
    if array.dtype.kind not in "ibM":
        array = np.fromiter(values, object, len(values))
    return array if like is None else array.reshape(like.shape)
