"""Polars' Series and expressions. PyArrow need not be installed."""

import datetime as dt
from collections.abc import Callable, Sequence
from typing import Any

import polars as pl

from .._errors import EpactError, at_position
from .memory import Column, NotUniform, Result, import_arrow
from .operation import DATE_FIELDS, Gives, Operation


def align(columns: list[Any]) -> list[Any]:
    return columns


def take(column: pl.Series) -> Column:
    kind = str(column.dtype)
    if column.dtype == pl.Object:
        raise NotUniform
    if column.dtype in (pl.Categorical, pl.Enum):
        column = column.cast(pl.String)
    elif column.dtype.is_signed_integer() or column.dtype == pl.Boolean:
        column = column.cast(pl.Int64)
    elif column.dtype.is_numeric():
        column = column.cast(pl.Float64).fill_nan(None)
    return import_arrow(column.rechunk(), kind)


def give(result: Result, like: pl.Series) -> pl.Series:
    series = pl.Series(result).alias(like.name)
    return series.cast(pl.Boolean) if result.is_flag else series


def give_fields(results: dict[str, Result], like: pl.Series) -> pl.Series:
    fields = pl.DataFrame({name: give(result, like) for name, result in results.items()})
    dates = pl.when(pl.first().is_not_null()).then(pl.struct(pl.all()))
    return fields.select(dates.alias(like.name)).to_series()


def to_list(column: pl.Series) -> list[Any]:
    return column.to_list()


def from_list(values: list[Any], like: pl.Series | None) -> pl.Series:
    return pl.Series("" if like is None else like.name, values)


def _type_given(operation: Operation, first: Any) -> Any:
    if operation.gives is not Gives.SAME_AS_FIRST:
        return {
            Gives.DATE: pl.Date,
            Gives.DATETIME: pl.Datetime("us", operation.zone_name),
            Gives.NUMBER: pl.Int64,
            Gives.FLAG: pl.Boolean,
            Gives.TEXT: pl.String,
            Gives.FIELDS: pl.Struct(dict.fromkeys(DATE_FIELDS, pl.Int64)),
        }[operation.gives]
    if isinstance(first, pl.Expr):
        return pl.dtype_of(first)
    return pl.Series([first]).dtype if isinstance(first, dt.datetime) else pl.Date


def expression(operation: Operation, values: Sequence[Any], apply: Callable[..., Any]) -> pl.Expr:
    """An expression that calls `apply` with a Series in place of each expression."""

    def on_batch(batch: Sequence[pl.Series]) -> Any:
        # A literal or an aggregate arrives as a single row.
        length = next((len(series) for series in batch if len(series) != 1), 1)
        columns = (
            each.new_from_index(0, length) if len(each) != length else each for each in batch
        )
        try:
            return apply(*(next(columns) if isinstance(v, pl.Expr) else v for v in values))
        except EpactError as error:
            # Polars chooses the batches, so a position in one would mislead.
            raise at_position(error, None) from None

    # A Series must be cut into the same batches as the expressions are.
    values = [pl.lit(value) if isinstance(value, pl.Series) else value for value in values]
    inputs = [value for value in values if isinstance(value, pl.Expr)]
    dtype = _type_given(operation, values[0])
    if len(inputs) == 1:
        # This form also serves an expression that selects several columns.
        dtype = pl.self_dtype() if isinstance(dtype, pl.DataTypeExpr) else dtype
        return inputs[0].map_batches(lambda one: on_batch([one]), dtype, is_elementwise=True)
    return pl.map_batches(inputs, on_batch, dtype, is_elementwise=True)
