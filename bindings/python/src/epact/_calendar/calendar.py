"""The class that callers use."""

import datetime as dt
from ctypes import c_char_p
from functools import partial
from typing import Any, overload

from .._calls import c_string, fetch_list
from .._columns.dispatch import Errors, apply
from .._days import Day
from .._library import lib
from .._operations.arithmetic import Convert
from .._zones import Zone, python_zone
from .arithmetic import Raise
from .date import Date, date_of
from .text import Text


class Calendar(Text):
    """One of the world's calendars, such as `Calendar("persian")`.

    A spec is a name from `epact.calendars()`, perhaps with options: "fiscal-months:starts=10".
    A calendar is immutable, so threads can share it, and it can be pickled.

    A method that takes `errors` takes a column wherever it takes a value, and then gives back a
    column of the same kind: a NumPy or PyArrow array, a pandas or Polars Series, a Polars
    expression or a list. Nulls stay null. A bad element raises EpactError with its position, or
    becomes null with `errors="null"`. A zoned datetime counts as the day that its own clock shows.
    """

    @overload
    def date(self, day: Day, *, errors: Raise = ...) -> Date: ...
    @overload
    def date(
        self, year: int, month: int, day: int, *, leap_month: bool = ..., leap_day: bool = ...
    ) -> Date: ...
    @overload
    def date(self, day: Any, *, errors: Errors = ...) -> Any: ...
    def date(self, *given: Any, errors: Errors = "raise", **named: Any) -> Any:
        """A day's date in this calendar, or with three numbers, the date that has them.

        A column gives its library's table of year, month, day, leap_month and leap_day: a pandas
        DataFrame, a Polars or Arrow struct, or a NumPy record array.
        """
        if len(given) + len(named) > 1:
            return Date(self, *given, **named)
        if not given and "day" not in named:
            raise TypeError("give a day, or else a year, a month and a day")
        day = given[0] if given else named["day"]
        if type(day) is dt.date and errors == "raise":
            return date_of(self, day.toordinal())
        return apply(Convert(self._handle, partial(date_of, self)), errors, day)

    def today(self, tz: Zone | None = None) -> Date:
        """Today's date in a time zone, or else in this computer's."""
        return self.date(dt.datetime.now(None if tz is None else python_zone(tz)))


def as_calendar(calendar: Calendar | str) -> Calendar:
    return calendar if isinstance(calendar, Calendar) else Calendar(calendar)


def calendars(territory: str | None = None) -> list[str]:
    """The id of every calendar, or of those that a territory such as "IR" uses, by preference."""
    if territory is None:
        ids = fetch_list(c_char_p, lib.epact_calendar_ids)
    else:
        # Opening it says in words what is wrong with a territory.
        Calendar.for_territory(territory)
        code = c_string(territory, "the territory")
        ids = fetch_list(c_char_p, lib.epact_territory_calendars, code)
    return [each.decode() for each in ids]
