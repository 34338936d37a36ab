"""Writing and reading text."""

import datetime as dt
from collections.abc import Callable
from ctypes import byref, c_int32, c_int64, c_void_p
from typing import Any

from .._calls import Check, c_text, call, fetch, fetch_text
from .._columns.batch import Batch, Days, Explain, Texts
from .._columns.memory import DATE32, LARGE_TEXT, Column, Result, adopt, allocate
from .._columns.operation import Gives, Operation
from .._days import (
    c_datetime,
    c_instant,
    from_c_datetime,
    from_c_instant,
    from_fixed,
    is_aware,
    to_fixed,
)
from .._errors import STATUS, EpactError, blames_the_data
from .._formats import shows_a_zone
from .._handles import Handle, explainer
from .._library import enumeration, lib
from .._zones import Zone, offset_name, open_zone, python_zone, required_zone_name, zone_name

_COMPATIBLE = enumeration("epact_ambiguity")["compatible"]


def _zone_showing(moment: dt.datetime) -> Handle:
    """A zone in which the library's clock agrees with an aware datetime's."""
    offset = moment.utcoffset() or dt.timedelta()
    if moment.tzinfo and (name := zone_name(moment.tzinfo)):
        zone = open_zone(name)
        known = fetch(c_int32, lib.epact_zone_offset, zone, c_instant(moment))
        if known.value == offset.total_seconds():
            return zone
    return open_zone(offset_name(offset))


class Write(Operation):
    """A format of None stands for plain numbers, such as 1403-12-30."""

    gives = Gives.TEXT

    def __init__(self, calendar: Handle, format: Handle | None) -> None:
        self.calendar = calendar
        self.format = format

    def _about(self, fixed: int, value: str) -> Check:
        def check(status: int) -> None:
            if status == STATUS["bad_argument"]:
                raise EpactError(f"the format asks for {value}")
            explainer(self.calendar, fixed)(status)

        return check

    def of_fixed(self, fixed: int) -> str:
        check = self._about(fixed, "a time of day or a zone, which a date does not have")
        if self.format is None:
            return fetch_text(lib.epact_write_plain_date, self.calendar, fixed, check=check)
        return fetch_text(lib.epact_format_date, self.format, fixed, check=check)

    def of_local(self, fixed: int, local: Any) -> str:
        check = self._about(fixed, "a time zone, which this datetime does not have")
        return fetch_text(lib.epact_format_datetime, self.format, local, check=check)

    def one(self, day: Any) -> str:
        fixed = to_fixed(day)
        if self.format is None or not isinstance(day, dt.datetime):
            return self.of_fixed(fixed)
        if not is_aware(day):
            return self.of_local(fixed, c_datetime(day))
        arguments = self.format, _zone_showing(day), c_instant(day)
        return fetch_text(
            lib.epact_format_instant, *arguments, check=explainer(self.calendar, fixed)
        )

    def _explain(self, days: Days, row: int) -> None:
        fixed = days.fixed(row)
        if days.times is None:
            self.of_fixed(fixed)
        elif days.zone is None:
            self.of_local(fixed, byref(lib.epact_datetime(fixed)))
        else:
            # Only the day can be at fault, and plain text fails for it in the same way.
            Write(self.calendar, None).of_fixed(fixed)

    def many(self, batch: Batch, day: Any) -> Result:
        days = batch.days(day, with_times=self.format is not None)
        addresses = (each and each.address for each in (days.days, days.times, days.ticks))
        moments = lib.epact_py_moments(*addresses, days.clock)
        offsets, outcomes = allocate(batch.length + 1, 8), allocate(batch.length, 4)
        address = c_void_p()
        inputs = self.calendar, self.format, byref(moments), batch.valid, batch.length
        status = lib.epact_py_write(*inputs, offsets, byref(address), outcomes)
        text = adopt(address.value, 1)
        batch.settle(status, outcomes, lambda row: self._explain(days, row))
        return batch.result(LARGE_TEXT, offsets, text)


def _quoting(texts: Texts, read: Callable[[tuple[bytes, int]], object]) -> Explain:
    """Explains a row with its text, which the caller would otherwise have to look up."""

    def explain(row: int) -> None:
        text = texts[row]
        try:
            read((text, len(text)))
        except EpactError as error:
            if not blames_the_data(error):
                raise
            shown = text[:120].decode(errors="replace")
            is_shown = error.sentence.startswith(f"{shown}:")
            sentence = error.sentence if is_shown else f"{shown!r}: {error.sentence}"
            raise EpactError(sentence, error.status, error.offset) from None

    return explain


class ReadDate(Operation):
    gives = Gives.DATE

    def __init__(self, format: Handle) -> None:
        self.format = format

    def fixed(self, text: tuple[bytes, int]) -> int:
        out = c_int64()
        call(lib.epact_format_parse_date, self.format, *text, byref(out))
        return out.value

    def one(self, text: Any) -> dt.date:
        return from_fixed(self.fixed(c_text(text)))

    def many(self, batch: Batch, text: Column) -> Result:
        texts = batch.texts(text)
        days = batch.run(
            lib.epact_py_read_days,
            (self.format, texts, batch.valid, batch.length),
            width=4,
            explain=_quoting(texts, self.fixed),
        )
        return batch.result(DATE32, days)


class ReadDatetime(Operation):
    """Gives instants if there is a zone or the format shows one, and otherwise wall times."""

    gives = Gives.DATETIME

    def __init__(self, format: Handle, tz: Zone | None) -> None:
        self.format = format
        self.tz = None if tz is None else python_zone(tz)
        self.zone = None
        if tz is not None:
            self.zone_name = required_zone_name(tz)
            self.zone = open_zone(self.zone_name)
        elif shows_a_zone(format):
            self.zone_name = "UTC"

    def read(self, text: tuple[bytes, int]) -> Any:
        if self.zone_name is None:
            out = lib.epact_datetime()
            call(lib.epact_format_parse_datetime, self.format, *text, byref(out))
        else:
            out = lib.epact_instant()
            arguments = self.format, self.zone, *text, _COMPATIBLE
            call(lib.epact_format_parse_instant, *arguments, byref(out))
        return out

    def one(self, text: Any) -> dt.datetime:
        encoded = c_text(text)
        if self.tz is not None:
            return from_c_instant(self.read(encoded), self.tz)
        local, instant = lib.epact_datetime(), lib.epact_instant()
        arguments = self.format, None, *encoded, _COMPATIBLE, byref(instant)
        if self.zone_name is not None:
            call(lib.epact_format_parse_instant, *arguments)
        elif lib.epact_format_parse_instant(*arguments, None):
            return from_c_datetime(self.read(encoded))
        # The text has an offset. Unlike a column, one datetime can keep it.
        moment = from_c_instant(instant)
        if lib.epact_format_parse_datetime(self.format, *encoded, byref(local), None):
            return moment
        wall = from_c_datetime(local)
        return wall.replace(tzinfo=dt.timezone(wall - moment.replace(tzinfo=None)))

    def many(self, batch: Batch, text: Column) -> Result:
        texts, ticks = batch.texts(text), allocate(batch.length, 8)
        as_instants = self.zone_name is not None
        inputs = self.format, self.zone, as_instants, texts, batch.valid, batch.length
        status = lib.epact_py_read_timestamps(*inputs, ticks)
        if status == STATUS["bad_argument"] and not as_instants:
            raise EpactError("some of the text has an offset: pass tz, to choose the column's zone")
        batch.settle(status, ticks, _quoting(texts, self.read))
        return batch.result(f"tsu:{self.zone_name or ''}", ticks)
