"""Runs of days: a year, a month, a quarter or a week."""

import datetime as dt
from collections.abc import Iterator
from dataclasses import dataclass, fields

from ._days import Day, from_fixed, iso_text, to_fixed


@dataclass(frozen=True, repr=False)
class Span:
    """The days from `first` to `last`, both included. It can be iterated, and tested with `in`."""

    _first: int
    _last: int

    @property
    def first(self) -> dt.date:
        return from_fixed(self._first)

    @property
    def last(self) -> dt.date:
        return from_fixed(self._last)

    @property
    def days(self) -> int:
        return self._last - self._first + 1

    def __len__(self) -> int:
        return self.days

    def __iter__(self) -> Iterator[dt.date]:
        return map(from_fixed, range(self._first, self._last + 1))

    def __contains__(self, day: Day) -> bool:
        return self._first <= to_fixed(day) <= self._last

    def __repr__(self) -> str:
        own = "".join(f"{each.name}={getattr(self, each.name)!r}, " for each in fields(self)[2:])
        return f"<{type(self).__name__} {own}{iso_text(self._first)} to {iso_text(self._last)}>"


@dataclass(frozen=True, repr=False)
class Month(Span):
    """A month of some calendar. `ordinal` is its place in the year, counting leap months."""

    year: int
    month: int
    leap_month: bool
    ordinal: int
    name: str


@dataclass(frozen=True, repr=False)
class Year(Span):
    """A year of some calendar. It is `leap` if it has a leap day, a leap month or a 53rd week."""

    year: int
    leap: bool
    months: int
    weeks: int
    # The number of its leap month, if it has one.
    leap_month: int | None
