"""Writing and reading dates."""

import datetime as dt
from ctypes import byref
from typing import Any, overload

from .. import _formats
from .._calls import c_text, call, fetch, fetch_text, int32
from .._columns.dispatch import Errors, apply
from .._days import Day
from .._formats import CONTEXT, NAME_KIND, WIDTH, Names
from .._handles import Handle, explainer
from .._library import lib
from .._operations.text import ReadDate, ReadDatetime, Write
from .._spans import Month
from .._zones import Zone
from .arithmetic import Arithmetic, Raise


class Text(Arithmetic):
    @overload
    def format(
        self,
        day: Day,
        pattern: str | None = ...,
        locale: str | None = ...,
        *,
        style: str | None = ...,
        time_style: str | None = ...,
        names: Names | None = ...,
        errors: Raise = ...,
    ) -> str: ...
    @overload
    def format(
        self,
        day: Any,
        pattern: str | None = ...,
        locale: str | None = ...,
        *,
        style: str | None = ...,
        time_style: str | None = ...,
        names: Names | None = ...,
        errors: Errors = ...,
    ) -> Any: ...
    def format(
        self,
        day: Any,
        pattern: str | None = None,
        locale: str | None = None,
        *,
        style: str | None = None,
        time_style: str | None = None,
        names: Names | None = None,
        errors: Errors = "raise",
    ) -> Any:
        """Writes a day by a pattern such as "d MMMM y" or "%Y/%m/%d", or in a locale's own style.

        A `style` is "short", "medium", "long" or "full", or such as "year_month_long". With no
        pattern, style or locale, the text is plain numbers: "1403-12-30". `names` gives a pattern
        your own words, as in {"month": [...]}.
        """
        chosen = _formats.choose(self._handle, pattern, locale, style, time_style, names)
        return apply(Write(self._handle, chosen), errors, day)

    @overload
    def read(self, text: str, locale: str | None = ..., *, errors: Raise = ...) -> dt.date: ...
    @overload
    def read(self, text: Any, locale: str | None = ..., *, errors: Errors = ...) -> Any: ...
    def read(self, text: Any, locale: str | None = None, *, errors: Errors = "raise") -> Any:
        """Reads a date of this calendar however it is written: "1403/12/30" or "30 Esfand 1403".

        The locale adds its language's names, and decides the order where the text does not.
        """
        reader = _formats.for_reading(self._handle, locale)
        return apply(ReadDate(reader), errors, text)

    @overload
    def read_datetime(
        self, text: str, locale: str | None = ..., *, tz: Zone | None = ..., errors: Raise = ...
    ) -> dt.datetime: ...
    @overload
    def read_datetime(
        self, text: Any, locale: str | None = ..., *, tz: Zone | None = ..., errors: Errors = ...
    ) -> Any: ...
    def read_datetime(
        self,
        text: Any,
        locale: str | None = None,
        *,
        tz: Zone | None = None,
        errors: Errors = "raise",
    ) -> Any:
        """Like `read`, and keeps the time of day, which is taken to be in `tz` if that is given."""
        return apply(ReadDatetime(_formats.for_reading(self._handle, locale), tz), errors, text)

    def read_month(self, text: str, locale: str | None = None) -> Month:
        """Reads a year and a month, such as "1403/12" or "Esfand 1403"."""
        reader, span = _formats.for_reading(self._handle, locale), lib.epact_span()
        call(lib.epact_format_parse_month, reader, *c_text(text), byref(span))
        # A month at the very start of the calendar's range may begin before it.
        day, check = max(span.first, self._info.first), explainer(self._handle)
        date = fetch(lib.epact_date, lib.epact_date_from_fixed, self._handle, day, check=check)
        return self.month(date.year, date.month, leap_month=date.leap_month)

    def _parser(
        self, pattern: str, locale: str | None, names: Names | None, *, as_datetime: bool
    ) -> Handle:
        parser = _formats.choose(self._handle, pattern, locale, None, None, names)
        if pattern is None or parser is None:
            raise TypeError("parsing needs a pattern: to do without one, use read()")
        _formats.check_readable(parser, as_datetime=as_datetime)
        return parser

    @overload
    def parse(
        self,
        text: str,
        pattern: str,
        locale: str | None = ...,
        *,
        names: Names | None = ...,
        errors: Raise = ...,
    ) -> dt.date: ...
    @overload
    def parse(
        self,
        text: Any,
        pattern: str,
        locale: str | None = ...,
        *,
        names: Names | None = ...,
        errors: Errors = ...,
    ) -> Any: ...
    def parse(
        self,
        text: Any,
        pattern: str,
        locale: str | None = None,
        *,
        names: Names | None = None,
        errors: Errors = "raise",
    ) -> Any:
        """Reads a date that must fit a pattern, or a style such as "short"."""
        parser = self._parser(pattern, locale, names, as_datetime=False)
        return apply(ReadDate(parser), errors, text)

    @overload
    def parse_datetime(
        self,
        text: str,
        pattern: str,
        locale: str | None = ...,
        *,
        tz: Zone | None = ...,
        names: Names | None = ...,
        errors: Raise = ...,
    ) -> dt.datetime: ...
    @overload
    def parse_datetime(
        self,
        text: Any,
        pattern: str,
        locale: str | None = ...,
        *,
        tz: Zone | None = ...,
        names: Names | None = ...,
        errors: Errors = ...,
    ) -> Any: ...
    def parse_datetime(
        self,
        text: Any,
        pattern: str,
        locale: str | None = None,
        *,
        tz: Zone | None = None,
        names: Names | None = None,
        errors: Errors = "raise",
    ) -> Any:
        """Like `parse`, and keeps the time of day.

        The result is in `tz` if that is given. Otherwise it keeps any offset in the text,
        except that a column is then in UTC.
        """
        parser = self._parser(pattern, locale, names, as_datetime=True)
        return apply(ReadDatetime(parser, tz), errors, text)

    def name_of(
        self,
        kind: str,
        number: int,
        locale: str | None = None,
        *,
        width: str = "wide",
        context: str = "stand_alone",
    ) -> str:
        """The name of a "month", "leap_month", "weekday" (1 is Monday), "quarter" or "era"."""
        language = _formats.language(self._handle, locale)
        which = NAME_KIND.number(kind), int32(number, "the number")
        form = WIDTH.number(width), CONTEXT.number(context)
        check = explainer(self._handle)
        return fetch_text(lib.epact_language_name, language, *which, *form, check=check)
