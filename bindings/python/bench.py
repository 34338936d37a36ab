"""Times the installed package beside its peers on one thread, and prints Markdown tables.

Usage: python bindings/python/bench.py [ROWS]. It needs NumPy, Polars and jdatetime.
"""

import datetime as dt
import os
import sys
import timeit
from collections.abc import Callable, Iterable
from functools import partial

os.environ["POLARS_MAX_THREADS"] = "1"

import jdatetime
import numpy as np
import polars as pl

import epact

Job = Callable[[], object]
# What is measured, how many dates a job handles, our job and the peer's.
Row = tuple[str, int, Job, Job]

PERSIAN = epact.Calendar("persian")


def column_rows(count: int) -> Iterable[Row]:
    first, last = np.array(["1990-01-01", "2036-01-01"], "datetime64[D]").view(np.int64)
    days = pl.Series(np.random.default_rng(1).integers(first, last, count, np.int32)).cast(pl.Date)
    holes = days.set(days.dt.weekday() == 1, None)
    few = days.head(count // 10)
    naive = few.cast(pl.Datetime("us"))
    zoned = naive.dt.replace_time_zone("UTC").dt.convert_time_zone("Asia/Tehran")
    ours, theirs = PERSIAN.format(few), few.cast(pl.String)

    def floor(name: str, column: pl.Series) -> Row:
        peer = partial(column.dt.truncate, "1mo")
        return name, len(column), lambda: PERSIAN.floor(column, "month"), peer

    yield floor("Floor to the month (target: 4)", days)
    yield floor("The same, with a seventh null", holes)
    yield floor("The same, of datetimes", naive)
    yield floor("The same, of datetimes with a zone", zoned)
    yield "Month number", count, lambda: PERSIAN.part(days, "month"), days.dt.month
    yield "Week number", count, lambda: PERSIAN.part(days, "week"), days.dt.week
    size = len(few)
    yield "Add a month", size, lambda: PERSIAN.add(few, months=1), lambda: few.dt.offset_by("1mo")
    write = partial(PERSIAN.format, few, "%Y/%m/%d")
    yield "Write `%Y/%m/%d`", size, write, partial(few.dt.strftime, "%Y/%m/%d")
    peer = partial(theirs.str.to_date, "%Y-%m-%d", cache=False)
    yield "Parse `%Y-%m-%d`", size, lambda: PERSIAN.parse(ours, "%Y-%m-%d"), peer
    yield "Read with no pattern", size, lambda: PERSIAN.read(ours), peer


def single_rows() -> Iterable[Row]:
    days = [dt.date(1990, 1, 1) + dt.timedelta(n) for n in range(0, 16000, 8)]
    numbers = [(each.year, each.month, each.day) for each in map(PERSIAN.date, days)]
    yield (
        "Gregorian to Persian (target: 1)",
        len(days),
        lambda: [PERSIAN.date(day) for day in days],
        lambda: [jdatetime.date.fromgregorian(date=day) for day in days],
    )
    yield (
        "Persian to Gregorian",
        len(days),
        lambda: [PERSIAN.make_date(*each) for each in numbers],
        lambda: [jdatetime.date(*each).togregorian() for each in numbers],
    )


def table(heading: str, peer: str, rows: Iterable[Row], turns: int) -> None:
    print(f"| {heading} | Epact, ns | {peer}, ns | Times as fast |\n|---|--:|--:|--:|")
    for name, count, *jobs in rows:
        # They take turns, so that a busy spell on the machine slows both.
        times = [[timeit.timeit(job, number=1) for job in jobs] for _ in range(turns)]
        ours, theirs = (min(each) / count * 1e9 for each in zip(*times, strict=True))
        print(f"| {name} | {ours:.1f} | {theirs:.1f} | {theirs / ours:.2f} |", flush=True)
    print()


if __name__ == "__main__":
    rows = int(sys.argv[1]) if len(sys.argv) > 1 else 10_000_000
    table("A Polars column, in Persian", "Polars in Gregorian", column_rows(rows), turns=5)
    table("One date", "jdatetime", single_rows(), turns=25)
