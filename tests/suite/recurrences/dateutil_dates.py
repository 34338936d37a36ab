"""For each line `rule start end` of fixed days, prints the fixed days that dateutil gives."""

import datetime
import sys
from itertools import takewhile

from dateutil.rrule import rrulestr  # type: ignore[import-untyped,unused-ignore]


def dates(rule: str, start: int, end: int) -> list[int]:
    # dateutil searches for a next date up to this year, however far that is past the span.
    vars(datetime)["MAXYEAR"] = datetime.date.fromordinal(end).year + 1
    moments = rrulestr(rule, dtstart=datetime.datetime.fromordinal(start))
    return list(takewhile(lambda day: day < end, (moment.toordinal() for moment in moments)))


for line in sys.stdin.readlines():
    text, first, last = line.split()
    print(*dates(text, int(first), int(last)))
