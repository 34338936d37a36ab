"""Amounts of calendar time, and ISO 8601's text for them."""

import datetime as dt
from ctypes import byref
from dataclasses import dataclass, fields
from typing import Any

from ._calls import c_text, call, fetch_text, integer
from ._errors import EpactError
from ._library import lib

_MICROSECOND = dt.timedelta(microseconds=1)


@dataclass(frozen=True, repr=False)
class Period:
    """Years, months, weeks and days of whichever calendar adds them, and some elapsed time.

    `str` gives ISO 8601's form, such as "P1Y2M10D".
    """

    years: int = 0
    months: int = 0
    weeks: int = 0
    days: int = 0
    time: dt.timedelta = dt.timedelta()

    @classmethod
    def fromisoformat(cls, text: str) -> "Period":
        """Reads text such as "P3Y6M4DT12H30M5S", "P2W" or "-P1D"."""
        period, duration = lib.epact_period(), lib.epact_duration()
        call(lib.epact_parse_iso_duration, *c_text(text), byref(period), byref(duration), None)
        try:
            time = dt.timedelta(0, duration.seconds, int(duration.nanoseconds / 1000))
        except OverflowError:
            raise EpactError(f"{text}: too long for a timedelta", "out_of_range") from None
        return cls(period.years, period.months, period.weeks, period.days, time)

    def isoformat(self) -> str:
        sign = -1 if self.time < dt.timedelta() else 1
        seconds, microseconds = divmod(abs(self.time) // _MICROSECOND, 10**6)
        duration = lib.epact_duration(sign * seconds, sign * microseconds * 1000)
        return fetch_text(lib.epact_write_iso_duration, c_period(self), byref(duration), -1)

    def __str__(self) -> str:
        return self.isoformat()

    def __neg__(self) -> "Period":
        return Period(-self.years, -self.months, -self.weeks, -self.days, -self.time)

    def __repr__(self) -> str:
        values = ((each.name, getattr(self, each.name)) for each in fields(self))
        return f"Period({', '.join(f'{name}={value!r}' for name, value in values if value)})"


def c_period(period: Period) -> Any:
    names = ("years", "months", "weeks", "days")
    return byref(lib.epact_period(*(integer(getattr(period, name), name) for name in names)))
