"""Calendar functions for PySpark 4.1 or later, with a classic session or with Spark Connect.

    from epact import spark as es

    sales.groupBy(es.trunc("persian", "month", "day")).sum("amount")

They have the names and the order of arguments of Epact's SQL functions. A calendar is a spec or a
Calendar. A column is a Column or its name, and a TIMESTAMP counts as its day in the session's time
zone, as it does for Spark's own functions. With `errors="null"`, bad data gives NULL.

Arrow batches go to the library whole. The package is sent to the executors on first use, for those
that do not have it installed, so they need only PyArrow.
"""

import atexit
import datetime as dt
import hashlib
import os
import pickle
import shutil
import tempfile
import weakref
import zipfile
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path
from typing import Any, TypeAlias

import pyarrow as pa
from pyspark.sql import Column, SparkSession, functions

from . import Calendar, EpactError, Workdays
from ._calendar.calendar import as_calendar
from ._columns.dispatch import Errors
from ._errors import at_position

__all__ = [
    "add",
    "add_timestamp",
    "diff",
    "format",
    "last_day",
    "make_date",
    "parse",
    "parse_timestamp",
    "part",
    "read",
    "style",
    "text",
    "trunc",
    "workdays_add",
    "workdays_between",
]

Spec: TypeAlias = Calendar | str
Dates: TypeAlias = Column | str | dt.date
Numbers: TypeAlias = Column | str | int

_ARROW_TYPES = {
    "date": pa.date32(),
    "timestamp": pa.timestamp("us", "UTC"),
    "timestamp_ntz": pa.timestamp("us"),
    "bigint": pa.int64(),
    "double": pa.float64(),
    "string": pa.string(),
}
_SHIPPED_TO: "weakref.WeakSet[Any]" = weakref.WeakSet()


@cache
def _archive() -> tuple[str, str]:
    """Zips the package inside a module that, once imported, puts it last on the path.

    An executor's own copy then comes first, since that is sure to suit its platform.
    """
    package = Path(__file__).parent
    files = sorted(package.rglob("*.py")) + sorted(package.glob("native/*python.so"))
    files.append(package / "native/interface.json")
    digest = hashlib.sha256(b"".join(file.read_bytes() for file in files)).hexdigest()
    module = f"epact_shipped_{digest[:12]}"
    folder = tempfile.mkdtemp(prefix="epact-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    path = os.path.join(folder, f"{module}.zip")
    with zipfile.ZipFile(path, "w", strict_timestamps=False) as archive:
        bootstrap = "import sys\nsys.path.append(__path__[0])\n"
        archive.writestr(zipfile.ZipInfo(f"{module}/__init__.py"), bootstrap)
        for file in files:
            archive.write(file, Path(module, "epact", file.relative_to(package)))
    return module, path


def _ship() -> str:
    """Sends the package to the active session's executors, once. Returns the module to import."""
    module, path = _archive()
    session = SparkSession.active()
    # Classic sessions share their context's files.
    receiver = session if "connect" in type(session).__module__ else session.sparkContext
    if receiver not in _SHIPPED_TO:
        session.addArtifacts(path, pyfile=True)
        _SHIPPED_TO.add(receiver)
    return module


def _run(method: Callable[..., Any], gives: str, *batches: Any) -> Any:
    try:
        return method(*batches).cast(_ARROW_TYPES[gives])
    except EpactError as error:
        # Spark chooses the batches, so a position in one would mislead.
        raise at_position(error, None) from None


def _column(name: str, method: Callable[..., Any], gives: str, *inputs: tuple[Any, str]) -> Column:
    """Applies a method to columns, each of which is first cast to the type beside it."""
    # A trial with no rows reports a bad unit or pattern before any task starts.
    _run(method, gives, *(pa.array([], _ARROW_TYPES[kind]) for _, kind in inputs))
    shipped, job = _ship(), pickle.dumps(partial(_run, method, gives))

    # This travels as code, and so must not refer to the package until that can be imported.
    def on_batches(*batches: pa.Array) -> pa.Array:
        import importlib.util

        if importlib.util.find_spec("epact") is None:
            importlib.import_module(shipped)
        return pickle.loads(job)(*batches)

    on_batches.__name__ = f"epact_{name}"
    columns = [_as_column(value).cast(kind) for value, kind in inputs]
    udf: Callable[..., Column] = functions.arrow_udf(on_batches, gives)  # type: ignore[attr-defined]
    return udf(*columns)


def _as_column(value: Any) -> Column:
    return functions.col(value) if isinstance(value, str) else functions.lit(value)


def _number(value: Numbers) -> tuple[Any, str]:
    # A cast to an integer would drop a fraction without a word.
    return value, "double"


def part(calendar: Spec, part: str, date: Dates, *, errors: Errors = "raise") -> Column:
    """A number read off each date, such as its "month"."""
    method = partial(as_calendar(calendar).part, part=part, errors=errors)
    return _column("part", method, "bigint", (date, "date"))


def trunc(calendar: Spec, unit: str, date: Dates, *, errors: Errors = "raise") -> Column:
    """The first day of the week, month, quarter or year that holds each date."""
    method = partial(as_calendar(calendar).floor, unit=unit, errors=errors)
    return _column("trunc", method, "date", (date, "date"))


def last_day(calendar: Spec, unit: str, date: Dates, *, errors: Errors = "raise") -> Column:
    """Its last day."""
    method = partial(as_calendar(calendar).last_day, unit=unit, errors=errors)
    return _column("last_day", method, "date", (date, "date"))


def add(
    calendar: Spec, date: Dates, count: Numbers, unit: str, *, errors: Errors = "raise"
) -> Column:
    """Each date moved by a count of units, and clamped to the end of a shorter month."""
    method = partial(as_calendar(calendar).add, unit=unit, errors=errors)
    return _column("add", method, "date", (date, "date"), _number(count))


def add_timestamp(
    calendar: Spec, timestamp: Dates, count: Numbers, unit: str, *, errors: Errors = "raise"
) -> Column:
    """Like `add`, and keeps the time of day. It gives TIMESTAMP_NTZ."""
    method = partial(as_calendar(calendar).add, unit=unit, errors=errors)
    inputs = (timestamp, "timestamp_ntz"), _number(count)
    return _column("add_timestamp", method, "timestamp_ntz", *inputs)


def diff(
    calendar: Spec, unit: str, start: Dates, end: Dates, *, errors: Errors = "raise"
) -> Column:
    """The whole units between two dates."""
    method = partial(as_calendar(calendar).diff, unit=unit, errors=errors)
    return _column("diff", method, "bigint", (start, "date"), (end, "date"))


def _make_date(calendar: Calendar, errors: Errors, *numbers: Any) -> Any:
    year, month, day, leap_month, leap_day = numbers
    return calendar.make_date(
        year, month, day, leap_month=leap_month, leap_day=leap_day, errors=errors
    )


def make_date(
    calendar: Spec,
    year: Numbers,
    month: Numbers,
    day: Numbers,
    leap_month: Numbers = False,
    leap_day: Numbers = False,
    *,
    errors: Errors = "raise",
) -> Column:
    """The date that has this year, month and day in the calendar."""
    numbers = map(_number, (year, month, day, leap_month, leap_day))
    return _column(
        "make_date", partial(_make_date, as_calendar(calendar), errors), "date", *numbers
    )


def text(calendar: Spec, date: Dates, *, errors: Errors = "raise") -> Column:
    """Each date as plain numbers, such as 1403-12-30."""
    return _column(
        "text", partial(as_calendar(calendar).format, errors=errors), "string", (date, "date")
    )


def format(
    calendar: Spec,
    date: Dates,
    pattern: str,
    locale: str | None = None,
    *,
    errors: Errors = "raise",
) -> Column:
    """Each date or timestamp written by a pattern, such as "d MMMM y" or "%Y/%m/%d %H:%M"."""
    method = partial(as_calendar(calendar).format, pattern=pattern, locale=locale, errors=errors)
    return _column("format", method, "string", (date, "timestamp_ntz"))


def style(
    calendar: Spec, date: Dates, style: str, locale: str | None = None, *, errors: Errors = "raise"
) -> Column:
    """Each date in one of a locale's own styles, such as "long"."""
    method = partial(as_calendar(calendar).format, style=style, locale=locale, errors=errors)
    return _column("style", method, "string", (date, "date"))


def read(
    calendar: Spec, text: Column | str, locale: str | None = None, *, errors: Errors = "raise"
) -> Column:
    """The date that each text names, however it is written."""
    method = partial(as_calendar(calendar).read, locale=locale, errors=errors)
    return _column("read", method, "date", (text, "string"))


def parse(
    calendar: Spec,
    text: Column | str,
    pattern: str,
    locale: str | None = None,
    *,
    errors: Errors = "raise",
) -> Column:
    """The date of each text, which must fit a pattern."""
    method = partial(as_calendar(calendar).parse, pattern=pattern, locale=locale, errors=errors)
    return _column("parse", method, "date", (text, "string"))


def parse_timestamp(
    calendar: Spec,
    text: Column | str,
    pattern: str,
    locale: str | None = None,
    *,
    errors: Errors = "raise",
) -> Column:
    """Like `parse`, and keeps the time. It gives TIMESTAMP if the pattern has an offset or a zone,
    and otherwise TIMESTAMP_NTZ."""
    method = partial(
        as_calendar(calendar).parse_datetime, pattern=pattern, locale=locale, errors=errors
    )
    trial: Any = method(pa.array([], pa.string()))
    gives = "timestamp" if trial.type.tz else "timestamp_ntz"
    return _column("parse_timestamp", method, gives, (text, "string"))


def workdays_add(
    workdays: Workdays,
    date: Dates,
    count: Numbers,
    *,
    roll: str | None = None,
    errors: Errors = "raise",
) -> Column:
    """The day that is `count` working days after each date. See `Workdays.add`."""
    method = partial(workdays.add, roll=roll, errors=errors)
    return _column("workdays_add", method, "date", (date, "date"), _number(count))


def workdays_between(workdays: Workdays, start: Dates, end: Dates) -> Column:
    """The number of working days from `start` up to but not including `end`."""
    return _column("workdays_between", workdays.between, "bigint", (start, "date"), (end, "date"))
