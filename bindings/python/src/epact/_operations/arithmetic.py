"""Parts, rounding, adding and differences."""

import datetime as dt
from collections.abc import Callable
from ctypes import byref, c_int64
from typing import Any

from .._calls import OVERFLOW, Function, call, fetch_number, int32, integer, number_of
from .._columns.batch import Batch, Days
from .._columns.memory import DATE32, INT64, Buffer, Column, Result, allocate
from .._columns.operation import DATE_FIELDS, Gives, Operation
from .._days import (
    elapsed,
    from_fixed,
    in_zone,
    is_aware,
    moved,
    time_of_day,
    to_fixed,
    unix_microseconds,
)
from .._handles import Handle, explainer
from .._library import lib
from .._periods import Period, c_period


class Part(Operation):
    gives = Gives.NUMBER

    def __init__(self, calendar: Handle, part: str) -> None:
        self.calendar = calendar
        self.part = number_of("part", part)

    def of_fixed(self, fixed: int) -> int:
        check = explainer(self.calendar, fixed)
        return fetch_number(lib.epact_get_part, self.calendar, fixed, self.part, check=check)

    def of_days(self, batch: Batch, days: Days) -> Buffer:
        return batch.run_column(
            lib.epact_get_part_column_date32,
            (self.calendar, days.days, batch.length, self.part),
            width=8,
            explain=lambda row: self.of_fixed(days.fixed(row)),
        )

    def one(self, day: Any) -> int:
        return self.of_fixed(to_fixed(day))

    def many(self, batch: Batch, day: Any) -> Result:
        return batch.result(INT64, self.of_days(batch, batch.days(day)))


class Convert(Operation):
    gives = Gives.FIELDS

    def __init__(self, calendar: Handle, date_of: Callable[[int], Any]) -> None:
        self.calendar = calendar
        self.date_of = date_of

    def one(self, day: Any) -> Any:
        return self.date_of(to_fixed(day))

    def many(self, batch: Batch, day: Any) -> dict[str, Result]:
        days = batch.days(day)
        parts = {name: Part(self.calendar, name).of_days(batch, days) for name in DATE_FIELDS}
        return {name: batch.result(INT64, numbers) for name, numbers in parts.items()}


class MakeDate(Operation):
    gives = Gives.DATE
    ARGUMENTS = ("the year", "the month", "the day", "leap_month", "leap_day")

    def __init__(self, calendar: Handle, overflow: str) -> None:
        self.calendar = calendar
        self.overflow = OVERFLOW.number(overflow)

    def fixed(self, *numbers: Any) -> int:
        year, month, day, leap_month, leap_day = map(int32, numbers, self.ARGUMENTS)
        date, out = (year, month, leap_month, day, leap_day), c_int64()
        call(lib.epact_make_date, self.calendar, *date, self.overflow, byref(out))
        return out.value

    def one(self, *numbers: Any) -> dt.date:
        return from_fixed(self.fixed(*numbers))

    def many(self, batch: Batch, *numbers: Any) -> Result:
        columns = list(map(batch.integers, numbers, self.ARGUMENTS))
        days = batch.run(
            lib.epact_py_make_dates,
            (self.calendar, *columns, batch.length, self.overflow),
            width=4,
            explain=lambda row: self.fixed(*(column[row] for column in columns)),
        )
        return batch.result(DATE32, days)


class _Round(Operation):
    gives = Gives.SAME_AS_FIRST
    function: Function

    def __init__(self, calendar: Handle, unit: str) -> None:
        self.calendar = calendar
        self.interval = number_of("interval", unit)

    def of_fixed(self, fixed: int) -> int:
        check = explainer(self.calendar, fixed)
        return fetch_number(self.function, self.calendar, fixed, self.interval, check=check)

    def one(self, day: Any) -> Any:
        return moved(day, self.of_fixed(to_fixed(day)), keep_time=False)


class Floor(_Round):
    function = lib.epact_floor
    column_function = lib.epact_floor_column_date32

    def many(self, batch: Batch, day: Any) -> Result:
        days = batch.days(day)
        rounded = batch.run_column(
            self.column_function,
            (self.calendar, days.days, batch.length, self.interval),
            width=4,
            explain=lambda row: self.of_fixed(days.fixed(row)),
        )
        return batch.moved(days, rounded)


class LastDay(Floor):
    function = lib.epact_last_day
    column_function = lib.epact_last_day_column_date32


class Ceil(_Round):
    """A timestamp that is past the start of its day counts as the next day."""

    function = lib.epact_ceiling

    def one(self, day: Any) -> Any:
        fixed = to_fixed(day)
        if isinstance(day, dt.datetime):
            start = moved(day, fixed, keep_time=False)
            fixed += day != start or unix_microseconds(day) > unix_microseconds(start)
        return moved(day, self.of_fixed(fixed), keep_time=False)

    def many(self, batch: Batch, day: Any) -> Result:
        days = batch.days(day)
        if days.ticks is not None:
            starts = batch.join(days, days.days, None)
            lib.epact_py_round_up(days.days, days.ticks, starts, batch.length, days.days)
        rounded = batch.run(
            lib.epact_py_ceiling,
            (self.calendar, days.days, batch.length, self.interval),
            width=4,
            explain=lambda row: self.of_fixed(days.fixed(row)),
        )
        return batch.moved(days, rounded)


class Add(Operation):
    gives = Gives.SAME_AS_FIRST

    def __init__(self, calendar: Handle, unit: str, overflow: str) -> None:
        self.calendar = calendar
        self.options = number_of("unit", unit), OVERFLOW.number(overflow)

    def of_fixed(self, fixed: int, count: int) -> int:
        check = explainer(self.calendar, fixed)
        return fetch_number(lib.epact_add, self.calendar, fixed, count, *self.options, check=check)

    def one(self, day: Any, count: Any) -> Any:
        fixed = self.of_fixed(to_fixed(day), integer(count, "the count"))
        return moved(day, fixed, keep_time=True)

    def many(self, batch: Batch, day: Any, count: Any) -> Result:
        days = batch.days(day, with_times=True)
        if count is None or isinstance(count, Column):
            counts = batch.integers(count, "the count")
            later = batch.run_column(
                lib.epact_add_each_column_date32,
                (self.calendar, days.days, counts, batch.length, *self.options),
                width=4,
                explain=lambda row: self.of_fixed(days.fixed(row), counts[row]),
            )
        else:
            amount = integer(count, "the count")
            later = batch.run_column(
                lib.epact_add_column_date32,
                (self.calendar, days.days, batch.length, amount, *self.options),
                width=4,
                explain=lambda row: self.of_fixed(days.fixed(row), amount),
            )
        return batch.moved(days, later)


class AddPeriod(Operation):
    gives = Gives.SAME_AS_FIRST

    def __init__(self, calendar: Handle, period: Period, overflow: str) -> None:
        self.calendar = calendar
        self.time = period.time
        self.options = c_period(period), OVERFLOW.number(overflow)

    def of_fixed(self, fixed: int) -> int:
        check = explainer(self.calendar, fixed)
        return fetch_number(lib.epact_add_period, self.calendar, fixed, *self.options, check=check)

    def one(self, day: Any) -> Any:
        later = moved(day, self.of_fixed(to_fixed(day)), keep_time=True)
        if not self.time:
            return later
        if not isinstance(later, dt.datetime):
            raise TypeError("a period with hours, minutes or seconds can move only a datetime")
        return elapsed(later, self.time)

    def many(self, batch: Batch, day: Any) -> Result:
        if self.time:
            raise TypeError("add the period's time to a column with its own library's arithmetic")
        days = batch.days(day, with_times=True)
        later = batch.run(
            lib.epact_py_add_period,
            (self.calendar, days.days, batch.length, *self.options),
            width=4,
            explain=lambda row: self.of_fixed(days.fixed(row)),
        )
        return batch.moved(days, later)


def _mixed_zones() -> TypeError:
    return TypeError("one datetime has a time zone and the other has none")


def whole_days(start: Any, end: Any) -> tuple[int, int]:
    """Two fixed days. Between datetimes, the last day counts only once it is as late in the day."""
    if not (isinstance(start, dt.datetime) and isinstance(end, dt.datetime)):
        return to_fixed(start), to_fixed(end)
    if is_aware(start) != is_aware(end):
        raise _mixed_zones()
    if is_aware(start):
        end = in_zone(end, start.tzinfo)
    first, last = start.toordinal(), end.toordinal()
    if last > first and time_of_day(end) < time_of_day(start):
        return first, last - 1
    if last < first and time_of_day(end) > time_of_day(start):
        return first, last + 1
    return first, last


class Diff(Operation):
    gives = Gives.NUMBER

    def __init__(self, calendar: Handle, unit: str) -> None:
        self.calendar = calendar
        self.unit = number_of("unit", unit)

    def of_fixed(self, first: int, last: int) -> int:
        check = explainer(self.calendar, first, last)
        return fetch_number(lib.epact_diff, self.calendar, first, last, self.unit, check=check)

    def one(self, start: Any, end: Any) -> int:
        return self.of_fixed(*whole_days(start, end))

    def many(self, batch: Batch, start: Any, end: Any) -> Result:
        first = batch.days(start, with_times=True)
        last = batch.days(end, with_times=True, zone=first.zone)
        if first.times and last.times:
            if (first.zone is None) != (last.zone is None):
                raise _mixed_zones()
            whole = allocate(batch.length, 4)
            moments = first.days, first.times, last.days, last.times
            lib.epact_py_whole_days(*moments, batch.length, whole)
            last.days = whole
        numbers = batch.run_column(
            lib.epact_diff_column_date32,
            (self.calendar, first.days, last.days, batch.length, self.unit),
            width=8,
            explain=lambda row: self.of_fixed(first.fixed(row), last.fixed(row)),
        )
        return batch.result(INT64, numbers)
