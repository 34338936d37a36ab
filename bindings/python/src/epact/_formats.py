"""Compiles patterns and styles, and keeps the recent ones."""

import ctypes
import re
from collections.abc import Mapping, Sequence
from ctypes import byref, c_char_p, c_int64, c_size_t, create_string_buffer
from functools import lru_cache
from typing import TypeAlias

from ._calls import Choices, c_locale, c_string
from ._days import UNIX_EPOCH
from ._errors import STATUS, EpactError
from ._handles import Handle, open_handle
from ._library import enumeration, lib
from ._zones import open_zone

Names: TypeAlias = Mapping[str, Sequence[str]]
FrozenNames: TypeAlias = tuple[tuple[str, tuple[str, ...]], ...]

NAME_KIND = Choices("epact_name_kind", "a kind of name")
WIDTH = Choices("epact_width", "the width")
CONTEXT = Choices("epact_name_context", "the context")
_DATE_STYLE = Choices("epact_date_style", "the style")
_TIME_STYLE = Choices("epact_time_style", "the time style")
_SYNTAX = enumeration("epact_syntax")
# Days in every month of 2025, on which to try a format.
_SAMPLE_DAYS = range(739252, 739252 + 400, 17)


def freeze(names: Names | None) -> FrozenNames:
    return tuple((kind, tuple(words)) for kind, words in (names or {}).items())


def is_style(pattern: object) -> bool:
    """Each style's name has a letter that patterns do not allow, so it can stand in their place."""
    return pattern in ("short", "medium", "long", "full")


@lru_cache(maxsize=64)
def language(calendar: Handle, locale: str | None, names: FrozenNames = ()) -> Handle:
    words = [(c_char_p * len(each))(*(c_string(w, "a name") for w in each)) for _, each in names]
    lists = (lib.epact_name_list * len(names))()
    for entry, (kind, _), own in zip(lists, names, words, strict=True):
        entry.names, entry.count = ctypes.addressof(own), len(own)
        entry.kind, entry.width = NAME_KIND.number(kind), WIDTH.number("wide")
    arguments = calendar, c_locale(locale), lists, len(lists)
    return open_handle(lib.epact_language_free, lib.epact_language_new, *arguments)


@lru_cache(maxsize=256)
def for_pattern(calendar: Handle, pattern: str, locale: str | None, names: FrozenNames) -> Handle:
    text = c_string(pattern, "the pattern")
    is_strftime = "%" in re.sub(r"'[^']*'?", "", pattern)
    syntax = _SYNTAX["strftime" if is_strftime else "uts35"]
    arguments = language(calendar, locale, names), text, syntax
    return open_handle(lib.epact_format_free, lib.epact_format_for_language, *arguments)


@lru_cache(maxsize=256)
def for_styles(calendar: Handle, style: str, time_style: str, locale: str | None) -> Handle:
    arguments = _DATE_STYLE.number(style), _TIME_STYLE.number(time_style), c_locale(locale)
    return open_handle(lib.epact_format_free, lib.epact_format_for_styles, calendar, *arguments)


@lru_cache(maxsize=64)
def for_reading(calendar: Handle, locale: str | None) -> Handle:
    arguments = calendar, c_locale(locale)
    return open_handle(lib.epact_format_free, lib.epact_format_for_reading, *arguments)


def choose(
    calendar: Handle,
    pattern: str | None,
    locale: str | None,
    style: str | None,
    time_style: str | None,
    names: Names | None,
) -> Handle | None:
    """The format that a method's arguments ask for, or None for plain numbers."""
    if is_style(pattern) and style is None:
        pattern, style = None, pattern
    if pattern is not None:
        if style or time_style:
            raise EpactError("give a pattern or a style, but not both")
        return for_pattern(calendar, pattern, locale, freeze(names))
    if names:
        raise EpactError("names of your own need a pattern, such as 'd MMMM y'")
    if style is None and time_style is None and locale is None:
        return None
    return for_styles(calendar, style or "medium", time_style or "none", locale)


@lru_cache(maxsize=256)
def shows_a_zone(format: Handle) -> bool:
    """Whether a format has a field that a datetime without a zone cannot fill."""
    sample = byref(lib.epact_datetime(_SAMPLE_DAYS[0]))
    status = lib.epact_format_datetime(format, sample, None, 0, byref(c_size_t()))
    return bool(status == STATUS["bad_argument"])


@lru_cache(maxsize=256)
def check_readable(format: Handle, *, as_datetime: bool) -> None:
    """Raises if a format can never name one day, so that no row is blamed and made null for it."""
    text, length, error = create_string_buffer(4097), c_size_t(), lib.epact_error()
    for fixed in _SAMPLE_DAYS:
        instant = lib.epact_instant((fixed - UNIX_EPOCH) * 86400)
        written = open_zone("UTC"), byref(instant), text, len(text), byref(length)
        if lib.epact_format_instant(format, *written):
            return
        read = text, length, byref(c_int64()), byref(error)
        if lib.epact_format_parse_date(format, *read) != STATUS["ambiguous"]:
            return
        # Unix time, %s, names an instant but no day.
        as_instant = None, text, length, 0, byref(instant), None
        if as_datetime and not lib.epact_format_parse_instant(format, *as_instant):
            return
    raise EpactError(f"the pattern cannot name one day: {error.message.decode()}", "ambiguous")
