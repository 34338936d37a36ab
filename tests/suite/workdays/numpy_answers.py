"""For each line `weekend holidays days counts ends`, of fixed days with commas between them, prints
five lines: where NumPy's four rolls and counts lead, and its counts from the days to the ends."""

import sys
from typing import Literal

import numpy as np
from numpy.typing import NDArray

UNIX_EPOCH = 719_163
ROLLS: tuple[Literal["following", "preceding", "modifiedfollowing", "modifiedpreceding"], ...] = (
    "following",
    "preceding",
    "modifiedfollowing",
    "modifiedpreceding",
)


def numbers(text: str) -> NDArray[np.int64]:
    return np.array([int(number) for number in text.split(",") if number], dtype=np.int64)


def dates(text: str) -> NDArray[np.datetime64]:
    return (numbers(text) - UNIX_EPOCH).astype("datetime64[D]")


for line in sys.stdin.read().splitlines():
    weekend, holidays, days, counts, ends = line.split(" ")
    week = [int(weekend) >> weekday & 1 == 0 for weekday in range(7)]
    calendar = np.busdaycalendar(week, dates(holidays))
    for roll in ROLLS:
        moved = np.busday_offset(dates(days), numbers(counts), roll, busdaycal=calendar)
        print(*moved.astype(np.int64) + UNIX_EPOCH)
    print(*np.busday_count(dates(days), dates(ends), busdaycal=calendar))
