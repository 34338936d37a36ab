"""Columns in every calendar with months, beside Polars and PyArrow in Gregorian, on one thread.

Usage: columns.py LIBRARY [SPEC...] [--chart FILE]. With no specs it takes every calendar, and
handles with options. It prints Markdown tables. scripts/bench runs it.
"""

import argparse
import ctypes
import os
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any

os.environ["POLARS_MAX_THREADS"] = "1"

import numpy as np
import polars as pl
import pyarrow as pa
import pyarrow.compute as pc
from chart import draw
from numpy.typing import NDArray

COUNT = 131_072
PASSES = 10
UNIX_EPOCH = date(1970, 1, 1).toordinal()
MONTH, QUARTER, YEAR = 3, 4, 5
WEEK_PART = 8
PARTS = range(1, 30)
OK, UNSUPPORTED = 0, 9

WITH_OPTIONS = [
    "fiscal-months:starts=10",
    "fiscal-weeks:ends=sat,rule=last,month=9,pattern=544,extra_week=3",
    "fiscal-weeks:pattern=13x4",
    "julian-gregorian:cutover=1752-09-14",
    "islamic-civil:shift=-1",
    "islamic-umalqura:announced=1446-09@2025-03-02+1446-10@2025-03-31",
    "custom",
]

Days = NDArray[np.int32]
Work = Callable[[], Any]


def nanoseconds(work: Work, runs: int = 1) -> float:
    """The time for one element in the fastest run."""
    times = []
    for _ in range(runs):
        began = time.perf_counter_ns()
        work()
        times.append(time.perf_counter_ns() - began)
    return min(times) / COUNT


def random_days(first: date, last: date) -> Days:
    span = (first.toordinal() - UNIX_EPOCH, last.toordinal() - UNIX_EPOCH + 1)
    return np.random.default_rng(1).integers(*span, COUNT, dtype=np.int32)


def scenarios() -> dict[str, Days]:
    today = random_days(date(1990, 1, 1), date(2035, 12, 31))
    is_open = np.random.default_rng(2).random(COUNT) < 0.3
    return {
        "1990-2035": today,
        "years 1-9999": random_days(date.min, date.max),
        "30% 9999-12-31": np.where(is_open, np.int32(date.max.toordinal() - UNIX_EPOCH), today),
    }


def peers(days: Days) -> dict[str, tuple[str, float]]:
    """The faster of the two libraries at each kind of work. PyArrow cannot add months."""
    pa.set_cpu_count(1)
    arrow = pa.array(days, pa.date32())
    series = pl.Series(arrow).dt
    work: dict[str, dict[str, Work]] = {
        "week": {"Polars": series.week, "PyArrow": lambda: pc.iso_week(arrow)},
        "add months": {"Polars": lambda: series.offset_by("1mo")},
        "add years": {"Polars": lambda: series.offset_by("1y")},
    }
    for unit, every in [("month", "1mo"), ("quarter", "1q"), ("year", "1y")]:
        work[f"floor {unit}"] = {
            "Polars": lambda every=every: series.truncate(every),  # type: ignore[misc]
            "PyArrow": lambda unit=unit: pc.floor_temporal(arrow, unit=unit),  # type: ignore[misc]
        }
    return {
        kind: min(((name, nanoseconds(run, 3)) for name, run in ways.items()), key=lambda t: t[1])
        for kind, ways in work.items()
    }


@dataclass(frozen=True)
class Operation:
    name: str
    #: The peer's work that it is compared with, and how many times as fast it should be.
    peer: str | None
    target: int = 8


OPERATIONS = [
    *(Operation(f"Floor to the {unit}", f"floor {unit}") for unit in ["month", "quarter", "year"]),
    *(
        Operation(f"Last day of the {unit}", f"floor {unit}")
        for unit in ["month", "quarter", "year"]
    ),
    Operation("Add a month", "add months"),
    Operation("Add a year", "add years"),
    Operation("Difference in months", "add months"),
    Operation("Week number", "week", 4),
    Operation("The slowest other part", "week", 4),
    Operation("Days to dates", None),
    Operation("Dates to days", None),
]


class Library:
    def __init__(self, path: str) -> None:
        self.c = ctypes.CDLL(path)

    def ids(self) -> list[str]:
        ids, count = (ctypes.c_char_p * 256)(), ctypes.c_size_t()
        self.c.epact_calendar_ids(ids, ctypes.c_size_t(256), ctypes.byref(count))
        return [each.decode() for each in ids[: count.value] if each]

    def open(self, spec: str) -> ctypes.c_void_p:
        handle = ctypes.c_void_p()
        if spec == "custom":
            # Thirteen months of 28 days. A row is a day, a year, a month, a leap flag and padding.
            rows = np.zeros((14, 6), np.int32)
            rows[:, 0] = 738_521 + 28 * np.arange(14)
            rows[:, 2], rows[:, 3] = 2023 + np.arange(14) // 13, np.arange(14) % 13 + 1
            count = ctypes.c_size_t(14)
            status = self.c.epact_calendar_define(rows.ctypes, count, 1, ctypes.byref(handle), None)
        else:
            status = self.c.epact_calendar_open(spec.encode(), ctypes.byref(handle), None)
        if status != OK:
            raise ValueError(f"cannot open {spec}")
        return handle

    def times(self, handle: ctypes.c_void_p, days: Days) -> Iterator[float]:
        """A time for each of OPERATIONS, or none if the calendar does not have those days."""
        out, dates = np.empty(COUNT, np.int64), np.empty(COUNT, np.int64)
        others, count, one = days[::-1].copy(), ctypes.c_size_t(COUNT), ctypes.c_int64(1)

        def call(name: str, *arguments: object) -> int:
            return int(getattr(self.c, f"epact_{name}")(handle, *arguments, None))

        def timed(name: str, *arguments: object) -> float:
            # This call also warms the caches.
            if (status := call(name, *arguments, out.ctypes)) != OK:
                raise ValueError(f"epact_{name} gave status {status}")
            return nanoseconds(lambda: call(name, *arguments, out.ctypes))

        if call("dates_from_date32", days.ctypes, count, dates.ctypes) != OK:
            return
        for rounding in ["floor", "last_day"]:
            for interval in [MONTH, QUARTER, YEAR]:
                yield timed(f"{rounding}_column_date32", days.ctypes, count, interval)
        for unit in [MONTH, YEAR]:
            yield timed("add_column_date32", days.ctypes, count, one, unit, 0)
        yield timed("diff_column_date32", days.ctypes, others.ctypes, count, MONTH)
        part, first = "get_part_column_date32", ctypes.c_size_t(1)
        has = [
            each
            for each in PARTS
            if call(part, days.ctypes, first, each, out.ctypes) != UNSUPPORTED
        ]
        parts = {each: timed(part, days.ctypes, count, each) for each in has}
        yield parts.pop(WEEK_PART)
        yield max(parts.values())
        yield timed("dates_from_date32", days.ctypes, count)
        yield timed("dates_to_date32", dates.ctypes, count)


def measure(
    library: Library, handles: dict[str, ctypes.c_void_p], inputs: dict[str, Days]
) -> tuple[dict[str, tuple[str, float]], dict[str, dict[str, list[float]]]]:
    """The fastest time of each peer and calendar. They take turns, pass after pass, because a
    shared host slows everything for seconds at a time."""
    theirs: dict[str, tuple[str, float]] = {}
    ours: dict[str, dict[str, list[float]]] = {name: {} for name in inputs}
    for _ in range(PASSES):
        for name, days in inputs.items():
            for kind, peer in peers(inputs["1990-2035"]).items():
                theirs[kind] = min(peer, theirs.get(kind, peer), key=lambda each: each[1])
            for spec, handle in handles.items():
                if times := list(library.times(handle, days)):
                    ours[name][spec] = list(map(min, times, ours[name].get(spec, times)))
    return theirs, ours


def verdict(is_met: bool) -> str:
    return "" if is_met else " **missed**"


def print_beside_peers(today: dict[str, list[float]], theirs: dict[str, tuple[str, float]]) -> None:
    print(
        "\n| Work | Peer | Gregorian | Persian | Median | Slowest | Target | Calendars under it |"
    )
    print("|---|---|--:|--:|--:|---|--:|---|")
    for index, operation in enumerate(OPERATIONS):
        if operation.peer is None:
            continue
        name, peer = theirs[operation.peer]
        ratios = {spec: peer / times[index] for spec, times in today.items()}
        slowest = min(ratios, key=ratios.__getitem__)
        under = [spec for spec, ratio in ratios.items() if ratio < operation.target]
        print(
            f"| {operation.name} | {name} {peer:.1f} ns | {ratios['gregorian']:.1f} "
            f"| {ratios['persian']:.1f} | {np.median(list(ratios.values())):.1f} "
            f"| {ratios[slowest]:.1f} {slowest} | {operation.target}{verdict(not under)} "
            f"| {len(under)} of {len(ratios)}: {', '.join(under[:8])} |"
        )


def print_cliffs(results: dict[str, dict[str, list[float]]]) -> None:
    persian = results["1990-2035"]["persian"]
    print(f"\n| Work | Persian today | {' | '.join(f'Slowest, {name}' for name in results)} |")
    print(f"|---|--:|{'---|' * len(results)}")
    for index, operation in enumerate(OPERATIONS):
        cells = []
        for times in results.values():
            ratio, spec = max((each[index] / persian[index], spec) for spec, each in times.items())
            cells.append(f"{ratio:.1f} {spec}{verdict(ratio <= 4)}")
        print(f"| {operation.name} | {persian[index]:.2f} ns | {' | '.join(cells)} |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("library")
    parser.add_argument("specs", nargs="*")
    parser.add_argument("--chart", type=Path)
    arguments = parser.parse_args()

    library, inputs = Library(arguments.library), scenarios()
    specs = dict.fromkeys(
        ["gregorian", "persian", *(arguments.specs or library.ids() + WITH_OPTIONS)]
    )
    handles = {spec: library.open(spec) for spec in specs}
    theirs, results = measure(library, handles, inputs)
    today = results["1990-2035"]
    print_beside_peers(today, theirs)
    print_cliffs(results)
    if arguments.chart:
        groups = {
            operation.name: [
                ("Epact, Persian", today["persian"][index]),
                max(
                    (times[index], f"Epact at its slowest, {spec.split(':')[0]}")
                    for spec, times in today.items()
                )[::-1],
                (f"{theirs[operation.peer][0]}, Gregorian", theirs[operation.peer][1]),
            ]
            for index, operation in enumerate(OPERATIONS)
            if operation.peer is not None and not operation.name.startswith(("Last", "The"))
        }
        arguments.chart.write_text(
            draw("Nanoseconds for one date of a column (shorter is better)", groups)
        )


if __name__ == "__main__":
    main()
