"""The library's time zones, for Python's."""

import datetime as dt
import re
from ctypes import byref, c_int32
from functools import lru_cache
from typing import TypeAlias
from zoneinfo import ZoneInfo

from ._calls import c_string, fetch
from ._errors import EpactError
from ._handles import Handle, open_handle
from ._library import lib

Zone: TypeAlias = str | dt.tzinfo


@lru_cache(maxsize=256)
def open_zone(name: str) -> Handle:
    return open_handle(lib.epact_zone_free, lib.epact_zone_open, c_string(name, "the time zone"))


def offset_name(offset: dt.timedelta) -> str:
    """Such as "+03:30", or "UTC"."""
    return dt.timezone(offset).tzname(None).removeprefix("UTC") or "UTC"


def zone_name(zone: Zone) -> str | None:
    """The name by which the library and Arrow both know a zone, if it has one."""
    if isinstance(zone, str):
        return str(lib.epact_zone_name(open_zone(zone)).decode())
    if not isinstance(zone, dt.tzinfo):
        raise TypeError(f"a time zone must be a name or a tzinfo, not {type(zone).__name__}")
    # These are where zoneinfo, pytz and dateutil keep it.
    if name := getattr(zone, "key", None) or getattr(zone, "zone", None):
        return str(name)
    if path := re.fullmatch(r"tzfile\('.*/zoneinfo/(.+)'\)", repr(zone)):
        return path[1]
    offset = zone.utcoffset(None)
    return None if offset is None else offset_name(offset)


def required_zone_name(zone: Zone) -> str:
    if name := zone_name(zone):
        return name
    raise EpactError(f"{zone!r} has no name: use one such as ZoneInfo('Asia/Tehran')")


def python_zone(zone: Zone) -> dt.tzinfo:
    if isinstance(zone, dt.tzinfo):
        return zone
    name = required_zone_name(zone)
    if name[0] not in "+-" and name != "UTC":
        return ZoneInfo(name)
    offset = fetch(c_int32, lib.epact_zone_offset, open_zone(name), byref(lib.epact_instant()))
    return dt.timezone(dt.timedelta(seconds=offset.value))
