"""Dates that recur by an iCalendar rule."""

import datetime as dt
from collections.abc import Iterator
from ctypes import byref, c_int64
from functools import partial
from itertools import islice

from ._calendar.calendar import Calendar, as_calendar
from ._calls import Function, c_string, check, fetch_list
from ._days import LAST_PYTHON_DAY, Day, moved, to_fixed
from ._errors import STATUS
from ._handles import Remade, open_handle
from ._library import lib


class Recurrence(Remade):
    """The dates, from `start` on, that an iCalendar RRULE matches.

    The rule counts Gregorian years and months, unless it has an RSCALE or you give a calendar.
    Iterating gives the dates in order, up to the end of the year 9999. If `start` is a datetime,
    each result has its time of day and its zone, and the bounds of a question are still whole days.
    """

    def __init__(self, rule: str, start: Day, calendar: Calendar | str | None = None) -> None:
        self._start = to_fixed(start)
        self._like = start if isinstance(start, dt.datetime) else dt.date.min
        arguments = c_string(rule, "the rule"), self._start
        free = lib.epact_recurrence_free
        if calendar is None:
            self._handle = open_handle(free, lib.epact_recurrence_new, *arguments)
            self._recipe = partial(type(self), rule, start)
        else:
            own = as_calendar(calendar)._handle
            self._handle = open_handle(free, lib.epact_recurrence_for_calendar, own, *arguments)
            self._recipe = partial(type(self), rule, start, calendar)

    def _result(self, fixed: int) -> dt.date:
        day: dt.date = moved(self._like, fixed, keep_time=True)
        return day

    def _find(self, function: Function, fixed: int) -> int | None:
        out = c_int64()
        status = function(self._handle, fixed, byref(out))
        if status == STATUS["not_found"]:
            return None
        check(status)
        return out.value

    def after(self, day: Day) -> dt.date | None:
        """The first date after a day, if there is one."""
        fixed = self._find(lib.epact_recurrence_next, to_fixed(day))
        return None if fixed is None else self._result(fixed)

    def before(self, day: Day) -> dt.date | None:
        """The last date before a day, if there is one."""
        fixed = self._find(lib.epact_recurrence_previous, to_fixed(day))
        return None if fixed is None else self._result(fixed)

    def _between(self, first: int, end: int) -> list[dt.date]:
        days = fetch_list(c_int64, lib.epact_recurrence_dates, self._handle, first, max(first, end))
        return list(map(self._result, days))

    def between(self, start: Day, end: Day) -> list[dt.date]:
        """The dates from `start` up to but not including `end`."""
        return self._between(to_fixed(start), to_fixed(end))

    def take(self, count: int) -> list[dt.date]:
        """The first `count` dates, or all of them if there are fewer."""
        return list(islice(self, count))

    def __contains__(self, day: Day) -> bool:
        fixed = to_fixed(day)
        return bool(self._between(fixed, fixed + 1))

    def __iter__(self) -> Iterator[dt.date]:
        fixed = self._start - 1
        while fixed < LAST_PYTHON_DAY:
            found = self._find(lib.epact_recurrence_next, fixed)
            if found is None or found > LAST_PYTHON_DAY:
                return
            yield self._result(fixed := found)
