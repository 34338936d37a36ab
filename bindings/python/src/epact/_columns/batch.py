"""One call's work on columns: their nulls, their failures, and the steps between types."""

import ctypes
import datetime as dt
from collections.abc import Callable
from ctypes import byref, c_double, c_size_t, c_void_p
from dataclasses import dataclass
from typing import Any

from .._calls import Function, integer
from .._days import UNIX_EPOCH, is_aware, iso_text, not_a_day, to_fixed, unix_microseconds
from .._errors import EpactError, at_position, blames_the_data, failure
from .._handles import Handle
from .._library import enumeration, lib
from .._zones import open_zone, required_zone_name
from .memory import (
    DATE32,
    DATE64,
    FLOAT64,
    INT64,
    NUMPY_DAYS,
    PYTHON_DAYS,
    Buffer,
    Column,
    Result,
    allocate,
    filled,
)

_TICKS_PER_SECOND = {"s": 1, "m": 10**3, "u": 10**6, "n": 10**9}
_LAYOUTS = dict(zip(("u", "U", "vu"), enumeration("epact_py_layout").values(), strict=True))

# Repeats the work for one row that failed, so that the library's sentence is raised.
Explain = Callable[[int], object]


@dataclass
class Days:
    """A column of dates or timestamps, as the local day of each."""

    format: str
    days: Buffer
    # The rest are for timestamps.
    ticks: Buffer | None = None
    ticks_per_second: int = 1
    zone: Handle | None = None
    times: Buffer | None = None

    @property
    def clock(self) -> Any:
        return lib.epact_py_clock(self.zone and self.zone._as_parameter_, self.ticks_per_second)

    def fixed(self, row: int) -> int:
        return self.days[row] + UNIX_EPOCH


class Texts:
    """A column of strings, which ctypes takes as an epact_py_texts."""

    def __init__(self, column: Column) -> None:
        self._column = column
        self._buffers = (c_void_p * (len(column.buffers) - 1))(*column.buffers[1:])
        layout = _LAYOUTS.get(column.format, 0)
        texts = lib.epact_py_texts(ctypes.addressof(self._buffers), column.offset, layout)
        self._as_parameter_ = ctypes.pointer(texts)

    def __getitem__(self, row: int) -> bytes:
        length = c_size_t()
        address = lib.epact_py_text(self, row, byref(length))
        return ctypes.string_at(address, length.value)


class Batch:
    """Takes columns of one length, or single values to repeat, and tracks which rows are null."""

    def __init__(self, length: int, *, forgiving: bool) -> None:
        self.length = length
        self.valid = filled(-1, length // 64 + 1, 8)
        self._forgiving = forgiving

    def settle(self, status: int, out: Buffer, explain: Explain) -> Buffer:
        """Raises for the first row of `out` that failed, or makes those rows null."""
        if not status:
            return out
        error = failure(status)
        if not isinstance(error, EpactError):
            raise error
        row = lib.epact_py_null_failures(out, out.width, self.length, self.valid)
        if row == self.length and blames_the_data(error):
            return out
        try:
            if row < self.length:
                explain(row)
                error = EpactError("the result does not fit the column's type", "out_of_range")
        except EpactError as explained:
            error = explained
        if not blames_the_data(error):
            raise error from None
        if not self._forgiving:
            raise at_position(error, row) from None
        return out

    def run(
        self, function: Function, arguments: tuple[object, ...], *, width: int, explain: Explain
    ) -> Buffer:
        """Calls one of our own loops, whose last parameter is its output."""
        out = allocate(self.length, width)
        return self.settle(function(*arguments, out), out, explain)

    def run_column(
        self, function: Function, arguments: tuple[object, ...], *, width: int, explain: Explain
    ) -> Buffer:
        """Calls one of the library's column functions, which end with (out, first_failed)."""
        out = allocate(self.length, width)
        return self.settle(function(*arguments, out, None), out, explain)

    def _nulls(self) -> int:
        return int(lib.epact_py_count_nulls(self.valid, self.length))

    def _take_nulls(self, column: Column | None) -> bool:
        """Merges a column's nulls. Says whether all rows are null, so that any type will do."""
        if column is None or column.format == "n":
            lib.epact_py_fill(0, 8, self.length // 64 + 1, self.valid)
        elif column.buffers[0]:
            lib.epact_py_merge_nulls(self.valid, self.length, column.buffers[0], column.offset)
        return self._nulls() == self.length

    def _repeated(self, format: str, value: int) -> Column:
        values = filled(value, self.length, 8)
        return Column(format, self.length, [None, values.address], values)

    def _repeated_day(self, day: Any) -> Column:
        if not isinstance(day, dt.datetime):
            return self._repeated(NUMPY_DAYS, to_fixed(day) - UNIX_EPOCH)
        zone = required_zone_name(day.tzinfo) if day.tzinfo and is_aware(day) else ""
        if nanosecond := getattr(day, "nanosecond", 0):
            return self._repeated(f"tsn:{zone}", unix_microseconds(day) * 1000 + nanosecond)
        return self._repeated(f"tsu:{zone}", unix_microseconds(day))

    def days(self, value: Any, *, with_times: bool = False, zone: Handle | None = None) -> Days:
        """The days of a column. Zoned timestamps are seen in their own zone, or else in `zone`."""
        column = value if value is None or isinstance(value, Column) else self._repeated_day(value)
        is_all_null = self._take_nulls(column)
        format = column.format if column else ""
        if column and format == DATE32:
            return Days(DATE32, column.values(4))
        if column and format in (NUMPY_DAYS, PYTHON_DAYS):
            arguments = column.values(8), self.length
            days = self.run(lib.epact_py_narrow, arguments, width=4, explain=_beyond_date32)
            return Days(DATE32 if format == NUMPY_DAYS else format, days)
        if column and format == DATE64:
            return self._split(column, 1000, None, with_times=False)
        if column and format.startswith("ts"):
            zone = (zone or open_zone(format[4:])) if format[4:] else None
            return self._split(column, _TICKS_PER_SECOND[format[2]], zone, with_times=with_times)
        if column and not is_all_null:
            raise not_a_day("text" if format in _LAYOUTS else f"a column of {column.kind}")
        return Days(DATE32, filled(0, self.length, 4))

    def _split(
        self, column: Column, per_second: int, zone: Handle | None, *, with_times: bool
    ) -> Days:
        times = allocate(self.length, 8) if with_times else None
        out = allocate(self.length, 4)
        days = Days(column.format, out, column.values(8), per_second, zone, times)
        status = lib.epact_py_split(byref(days.clock), days.ticks, self.length, times, out)
        self.settle(status, out, _beyond_zones if zone else _beyond_date32)
        return days

    def integers(self, value: Any, what: str) -> Buffer:
        if value is not None and not isinstance(value, Column):
            return filled(integer(value, what), self.length, 8)
        if self._take_nulls(value) or value is None:
            return filled(0, self.length, 8)
        values: Buffer = value.values(8)
        if value.format == INT64:
            return values
        if value.format != FLOAT64:
            raise TypeError(f"{what} must be a column of integers, not of {value.kind}")

        def explain(row: int) -> None:
            integer(c_double.from_address(values.address + 8 * row).value, what)

        return self.run(lib.epact_py_whole_numbers, (values, self.length), width=8, explain=explain)

    def texts(self, column: Column) -> Texts:
        if not self._take_nulls(column) and column.format not in _LAYOUTS:
            raise TypeError(f"expected text, not a column of {column.kind}: cast it to strings")
        return Texts(column)

    def join(self, like: Days, days: Buffer, times: Buffer | None) -> Buffer:
        def explain(row: int) -> None:
            day = iso_text(days[row] + UNIX_EPOCH)
            raise EpactError(f"{day} does not fit the column's type of timestamp", "out_of_range")

        arguments = byref(like.clock), days, times, self.length
        return self.run(lib.epact_py_join, arguments, width=8, explain=explain)

    def moved(self, like: Days, days: Buffer) -> Result:
        """New days in the type of the old, at the old times of day if those were taken."""
        if like.ticks is None:
            return self.result(like.format, days)
        ticks = self.join(like, days, like.times)
        if like.zone and like.times:
            lib.epact_py_keep_unmoved(like.days, days, like.ticks, self.length, ticks)
        return self.result(like.format, ticks)

    def result(self, format: str, *buffers: Buffer, is_flag: bool = False) -> Result:
        # Each result owns its bitmap.
        valid = allocate(self.length // 64 + 1, 8)
        ctypes.memmove(valid.address, self.valid.address, (self.length // 64 + 1) * 8)
        return Result(format, self.length, self._nulls(), [valid, *buffers], is_flag)


def _beyond_date32(row: int) -> None:
    raise EpactError("the day is over five million years from 1970", "out_of_range")


def _beyond_zones(row: int) -> None:
    raise EpactError("time zones cover only the years -9999 to 9999", "out_of_range")
