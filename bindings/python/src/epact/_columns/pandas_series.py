"""pandas' Series, Index and arrays, backed by NumPy or by Arrow. PyArrow need not be installed."""

from typing import Any

import numpy as np
import pandas as pd

from .._errors import EpactError
from .._zones import python_zone, zone_name
from . import numpy_arrays
from .memory import DATE32, INT64, LARGE_TEXT, PYTHON_DAYS, Column, NotUniform, Result


def align(columns: list[Any]) -> list[Any]:
    first, *others = [each.index for each in columns if isinstance(each, pd.Series)] or [None]
    if not all(other.equals(first) for other in others):
        raise EpactError("the Series have different indexes: align them first, with Series.align")
    return columns


def _is_held_by_arrow(dtype: Any) -> bool:
    return getattr(dtype, "storage", None) == "pyarrow"


def take(column: Any) -> Column:
    values = getattr(column, "array", column)
    if isinstance(values, pd.Categorical):
        values = values.categories.array.take(values.codes, allow_fill=True)
    dtype = values.dtype
    if _is_held_by_arrow(dtype):
        from . import arrow_arrays

        return arrow_arrays.take(values.__arrow_array__())
    if isinstance(dtype, pd.DatetimeTZDtype):
        zone = zone_name(dtype.tz)
        if zone is None:
            raise NotUniform
        return numpy_arrays.take(values.tz_convert(None).to_numpy(), zone)
    if isinstance(dtype, pd.PeriodDtype):
        raise TypeError("a period is not a day: convert the column with to_timestamp()")
    if dtype.kind == "M":
        return numpy_arrays.take(values.to_numpy())
    nulls = np.asarray(values.isna())
    if dtype.kind in "biuf":
        numbers = values.to_numpy(float if dtype.kind in "uf" else np.int64, na_value=0)
        return numpy_arrays.take(np.ma.MaskedArray(numbers, nulls))
    return numpy_arrays.take(np.where(nulls, np.array(None), values.to_numpy(object)))


def _values(result: Result, like: Any) -> Any:
    if isinstance(like.dtype, pd.ArrowDtype):
        from . import arrow_arrays

        return pd.arrays.ArrowExtensionArray(arrow_arrays.to_array(result))
    if result.format == LARGE_TEXT:
        return _strings(result)
    values = numpy_arrays.values_of(result)
    if result.format == INT64:
        kind = pd.arrays.BooleanArray if result.is_flag else pd.arrays.IntegerArray
        return kind(values, numpy_arrays.nulls_of(result))
    if result.format == DATE32:
        return values.astype("datetime64[s]")
    if result.format == PYTHON_DAYS or not result.format[4:]:
        return values
    own_zone = getattr(like.dtype, "tz", None)
    zone = own_zone or python_zone(result.format[4:])
    return pd.array(values).tz_localize("UTC").tz_convert(zone)


def _strings(result: Result) -> Any:
    """Text in the type that this pandas gives it by default."""
    dtype = pd.Series([""]).dtype
    if not _is_held_by_arrow(dtype):
        return pd.array(numpy_arrays.values_of(result), dtype)
    from . import arrow_arrays

    return dtype.__from_arrow__(arrow_arrays.to_array(result))


def _shaped_like(values: Any, like: Any) -> Any:
    if isinstance(like, pd.Series):
        return pd.Series(values, like.index, name=like.name, copy=False)
    if isinstance(like, pd.Index):
        return pd.Index(values, name=like.name)
    return pd.Series(values, copy=False).array


def give(result: Result, like: Any) -> Any:
    return _shaped_like(_values(result, like), like)


def give_fields(results: dict[str, Result], like: Any) -> Any:
    index = like if isinstance(like, pd.Index) else getattr(like, "index", None)
    fields = {name: _values(result, like) for name, result in results.items()}
    return pd.DataFrame(fields, index, copy=False)


def to_list(column: Any) -> list[Any]:
    return list(column)


def from_list(values: list[Any], like: Any) -> Any:
    is_numbers = pd.api.types.infer_dtype(values) in ("integer", "boolean")
    return _shaped_like(pd.array(values) if is_numbers else values, like)
