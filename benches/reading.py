#!/usr/bin/env python3
"""Times the reader that needs no pattern beside PyPI's dateparser, on the tests' typed dates.

Usage: benches/reading.py FOLDER, where FOLDER holds an optimised libepact.so. It needs a C
compiler, so that Epact is timed without the cost of a call from Python.
"""

import ctypes
import statistics
import subprocess
import sys
import tempfile
import time
import warnings
from collections.abc import Callable
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from dateparser.calendars.hijri import HijriCalendar
from dateparser.calendars.jalali import JalaliCalendar
from dateparser.date import DateDataParser

ROOT = Path(__file__).resolve().parent.parent


class Case(NamedTuple):
    calendar: str
    locale: str
    text: str
    has_time: bool


class Timing(NamedTuple):
    case: Case
    day: int
    nanoseconds: float


def cases() -> list[Case]:
    """The rows for the reader that have a date for their answer."""
    lines = (ROOT / "tests/suite/reading/typed.tsv").read_text(encoding="utf-8").splitlines()
    rows = [line.split("\t") for line in lines if line and not line.startswith("#")]
    return [
        Case(row[0], row[1], row[3], " " in row[4])
        for row in rows
        if row[2] == "any" and not row[4].isalpha()
    ]


def time_epact(library: Path, all_cases: list[Case]) -> list[Timing]:
    with tempfile.TemporaryDirectory() as folder:
        built = Path(folder) / "reading.so"
        flags = [f"-I{ROOT / 'include'}", f"-L{library}", f"-Wl,-rpath,{library}", "-lepact"]
        source = ROOT / "benches/reading.c"
        subprocess.run(["cc", "-O2", "-shared", "-fPIC", source, "-o", built, *flags], check=True)
        fastest_reading = ctypes.CDLL(str(built)).fastest_reading
    fastest_reading.restype = ctypes.c_double

    def timing(case: Case) -> Timing:
        day, locale = ctypes.c_int64(), case.locale.encode() or None
        taken = fastest_reading(
            case.calendar.encode(), locale, case.text.encode(), ctypes.byref(day)
        )
        if taken < 0:
            sys.exit(f"Epact refuses {case}")
        return Timing(case, day.value, taken)

    return [timing(case) for case in all_cases]


def peer_for(case: Case) -> Callable[[], datetime | None] | None:
    """dateparser has three of the calendars. It is told the language, and keeps its parser."""
    if case.calendar == "gregorian":
        parser = DateDataParser(languages=[case.locale.partition("-")[0] or "en"])
        return lambda: parser.get_date_data(case.text).date_obj
    reader = {"persian": JalaliCalendar, "islamic-umalqura": HijriCalendar}.get(case.calendar)
    return reader and (lambda: getattr(reader(case.text).get_date(), "date_obj", None))


def time_once(read: Callable[[], datetime | None]) -> tuple[float, datetime | None]:
    start = time.perf_counter_ns()
    try:
        answer = read()
    except (ValueError, OverflowError):
        answer = None
    return time.perf_counter_ns() - start, answer


def main() -> None:
    warnings.simplefilter("ignore")
    ours = time_epact(Path(sys.argv[1]).resolve(), cases())
    slowest = max(ours, key=lambda it: it.nanoseconds)
    times = [it.nanoseconds for it in ours]
    print(f"Epact reads {len(ours)} texts in {statistics.mean(times):.0f} ns on average.")
    for has_time, kind in ((False, "a date alone"), (True, "a date and a time")):
        mean = statistics.mean(it.nanoseconds for it in ours if it.case.has_time == has_time)
        print(f"Those with {kind} take {mean:.0f} ns.")
    print(
        f"The fastest takes {min(times):.0f} ns, and the slowest {max(times):.0f}: {slowest.case}"
    )

    shared = [(it, read) for it in ours if (read := peer_for(it.case))]
    ratios, wrong = [], 0
    for timing, read in shared:
        runs = [time_once(read) for _ in range(6)]
        answer = runs[0][1]
        if answer and answer.toordinal() == timing.day:
            ratios.append(min(taken for taken, _ in runs) / timing.nanoseconds)
        elif answer:
            wrong += 1
    print(
        f"Of {len(shared)} in its calendars, dateparser reads {len(ratios)} and misreads {wrong}."
    )
    print(
        f"On those that it reads, Epact is {statistics.median(ratios):.0f} times as fast at the "
        f"median, and {min(ratios):.0f} times at the least."
    )


if __name__ == "__main__":
    main()
