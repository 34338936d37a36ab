"""C++ gets an `enum class` for each enumeration, and an object for each calendar with a struct."""

from collections.abc import Iterable, Iterator

from generator.common import HEADER, NOTICE, OWN_CALENDARS, Files, bare, members

KEYWORDS = {"auto", "default", "long", "new", "short"}
# The plain name would clash with std::chrono's in a program that uses both namespaces.
NAMES = {"epact_weekday": "day_of_week"}


def header(name: str, include: str, namespace: str, body: Iterable[str]) -> Iterator[str]:
    guard = f"EPACT_{name.upper()}_HPP"
    yield from [NOTICE, "// SPDX-License-Identifier: MIT OR Apache-2.0", ""]
    yield from [f"#ifndef {guard}", f"#define {guard}", "", f'#include "{include}"', ""]
    yield from [f"namespace {namespace} {{", "", *body, f"}} // namespace {namespace}", ""]
    yield "#endif"


def enumerations() -> Iterator[str]:
    for c_name in HEADER.enumerations:
        yield f"enum class {NAMES.get(c_name, bare(c_name))} : {c_name} {{"
        for name, constant in members(c_name):
            yield f"    {name}{'_' if name in KEYWORDS else ''} = {constant.name},"
        yield from ["};", ""]


def own_calendars() -> Iterator[str]:
    for own in OWN_CALENDARS:
        kind = "own_cycle" if own.is_cycle else "own_calendar"
        yield f"inline constexpr {kind}<{own.struct}> {bare(own.prefix)}{{"
        yield from [f"    {own.prefix}_from_fixed, {own.inverse}}};", ""]


def files() -> Files:
    return {
        "include/epact/enums.hpp": header("enums", "../epact.h", "epact", enumerations()),
        "include/epact/own.hpp": header("own", "own_calendar.hpp", "epact::own", own_calendars()),
    }
