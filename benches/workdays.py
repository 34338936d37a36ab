#!/usr/bin/env python3
"""Working-day columns beside NumPy's busday functions, as rows of a Markdown table.

Usage: benches/workdays.py LIBRARY, where LIBRARY is an optimised libepact.so.
"""

import ctypes
import sys
import timeit
from collections.abc import Callable
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

COUNT = 100_000
TARGET = 2
UNIX_EPOCH = 719_163
SATURDAY_AND_SUNDAY = 0x60
ROLLS: dict[Literal["following", "modifiedfollowing"], int] = {
    "following": 1,
    "modifiedfollowing": 3,
}

Days = NDArray[np.int64]

EPACT = ctypes.CDLL(sys.argv[1])
RANDOM = np.random.default_rng(1)


def some_days(count: int, years: int = 50) -> Days:
    """Fixed days in so many years on each side of 2025."""
    return RANDOM.integers(739_252 - 365 * years, 739_252 + 365 * years, count)


def dates(fixed: Days) -> NDArray[np.datetime64]:
    return (fixed - UNIX_EPOCH).astype("datetime64[D]")


def address(array: Days) -> ctypes.c_void_p:
    return ctypes.c_void_p(array.ctypes.data)


def column(name: str, *arguments: object) -> Days:
    """Calls a column export. Like NumPy, it pays for a new array."""
    out = np.empty(COUNT, np.int64)
    if status := getattr(EPACT, name)(*arguments, address(out), None):
        raise RuntimeError(f"{name} gave status {status}")
    return out


def compare(work: str, ours: Callable[[], Days], theirs: Callable[[], NDArray[Any]]) -> None:
    expected = theirs()
    origin = UNIX_EPOCH if expected.dtype.kind == "M" else 0
    np.testing.assert_array_equal(ours(), expected.astype(np.int64) + origin)
    mine, peer = (min(timeit.repeat(f, number=1, repeat=25)) * 1e9 / COUNT for f in (ours, theirs))
    target = f"{TARGET}{'' if peer / mine >= TARGET else ' **missed**'}"
    print(f"| {work} | {mine:.2f} ns | NumPy {peer:.2f} ns | {peer / mine:.2f} | {target} |")


def measure(title: str, holidays: Days) -> None:
    handle, count = ctypes.c_void_p(), ctypes.c_size_t(COUNT)
    listed = address(holidays), ctypes.c_size_t(len(holidays))
    if status := EPACT.epact_workdays_new(SATURDAY_AND_SUNDAY, *listed, ctypes.byref(handle), None):
        raise RuntimeError(f"epact_workdays_new gave status {status}")
    calendar = np.busdaycalendar(holidays=dates(holidays))
    days, ends = some_days(COUNT), some_days(COUNT)
    first_dates, last_dates = dates(days), dates(ends)

    def adding(amount: int, roll: Literal["following", "modifiedfollowing"]) -> None:
        arguments = handle, address(days), count, ctypes.c_int64(amount), ROLLS[roll]
        compare(
            f"add {amount} working days, {roll}, {title}",
            lambda: column("epact_workdays_add_column", *arguments),
            lambda: np.busday_offset(first_dates, amount, roll, busdaycal=calendar),
        )

    adding(5, "following")
    adding(2500, "following")
    adding(5, "modifiedfollowing")
    compare(
        f"count working days, {title}",
        lambda: column(
            "epact_workdays_between_column", handle, address(days), address(ends), count
        ),
        lambda: np.busday_count(first_dates, last_dates, busdaycal=calendar),
    )
    EPACT.epact_workdays_free(handle)


print("| Work | Epact | Peer | Times as fast | Target |\n|---|--:|---|--:|--:|")
measure("no holidays", some_days(0))
measure("1,000 holidays in 100 years", some_days(1000))
measure("10,000 holidays in 1,000 years", some_days(10_000, years=500))
