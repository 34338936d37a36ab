"""Testing, adding and counting working days."""

from ctypes import c_int32
from typing import Any

from .._calls import Check, fetch, fetch_number, integer, number_of
from .._columns.batch import Batch
from .._columns.memory import INT64, Column, Result
from .._columns.operation import Gives, Operation
from .._days import iso_text, moved, to_fixed
from .._errors import STATUS, failure
from .._handles import Handle
from .._library import lib


def _about(fixed: int) -> Check:
    def check(status: int) -> None:
        if status:
            is_closed = status == STATUS["day"]
            cause = "not a working day" if is_closed else failure(status)
            raise failure(status, f"{iso_text(fixed)}: {cause}")

    return check


class IsWorking(Operation):
    gives = Gives.FLAG

    def __init__(self, workdays: Handle) -> None:
        self.workdays = workdays

    def of_fixed(self, fixed: int) -> bool:
        function = lib.epact_workdays_is_working
        return bool(fetch(c_int32, function, self.workdays, fixed, check=_about(fixed)))

    def one(self, day: Any) -> bool:
        return self.of_fixed(to_fixed(day))

    def many(self, batch: Batch, day: Any) -> Result:
        days = batch.days(day)
        flags = batch.run(
            lib.epact_py_are_workdays,
            (self.workdays, days.days, batch.length),
            width=8,
            explain=lambda row: self.of_fixed(days.fixed(row)),
        )
        return batch.result(INT64, flags, is_flag=True)


class AddWorkdays(Operation):
    gives = Gives.SAME_AS_FIRST

    def __init__(self, workdays: Handle, roll: str | None) -> None:
        self.workdays = workdays
        # Rolling against the direction of travel makes the first working day reached count as 1.
        names = ("preceding", "following") if roll is None else (roll, roll)
        self.forward_roll, self.other_roll = (number_of("roll", name) for name in names)

    def roll_for(self, count: int) -> int:
        return self.forward_roll if count > 0 else self.other_roll

    def of_fixed(self, fixed: int, count: int) -> int:
        arguments = self.workdays, fixed, count, self.roll_for(count)
        return fetch_number(lib.epact_workdays_add, *arguments, check=_about(fixed))

    def one(self, day: Any, count: Any) -> Any:
        fixed = self.of_fixed(to_fixed(day), integer(count, "the count"))
        return moved(day, fixed, keep_time=True)

    def many(self, batch: Batch, day: Any, count: Any) -> Result:
        days = batch.days(day, with_times=True)
        if count is None or isinstance(count, Column):
            counts = batch.integers(count, "the count")
            rolls = self.forward_roll, self.other_roll
            later = batch.run(
                lib.epact_py_add_workdays,
                (self.workdays, days.days, counts, batch.length, *rolls),
                width=4,
                explain=lambda row: self.of_fixed(days.fixed(row), counts[row]),
            )
        else:
            amount = integer(count, "the count")
            later = batch.run_column(
                lib.epact_workdays_add_column_date32,
                (self.workdays, days.days, batch.length, amount, self.roll_for(amount)),
                width=4,
                explain=lambda row: self.of_fixed(days.fixed(row), amount),
            )
        return batch.moved(days, later)


class CountWorkdays(Operation):
    gives = Gives.NUMBER

    def __init__(self, workdays: Handle) -> None:
        self.workdays = workdays

    def of_fixed(self, first: int, last: int) -> int:
        return fetch_number(lib.epact_workdays_between, self.workdays, first, last)

    def one(self, start: Any, end: Any) -> int:
        return self.of_fixed(to_fixed(start), to_fixed(end))

    def many(self, batch: Batch, start: Any, end: Any) -> Result:
        first, last = batch.days(start), batch.days(end)
        counts = batch.run_column(
            lib.epact_workdays_between_column_date32,
            (self.workdays, first.days, last.days, batch.length),
            width=8,
            explain=lambda row: self.of_fixed(first.fixed(row), last.fixed(row)),
        )
        return batch.result(INT64, counts)
