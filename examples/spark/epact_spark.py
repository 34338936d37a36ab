"""Calendar columns for PySpark 4.1 or later.

    epact = Epact(spark, "/usr/local/lib/libepact.so")
    sales.groupBy(epact.trunc("persian", "month", "day")).sum("amount")

The library and this module are shipped to the executors, which need only PyArrow. Each Arrow batch
of dates goes to one of the library's column functions whole, so no Python runs for a row.

The Python package's epact.spark has more functions, and also works under Spark Connect.
"""

import ctypes
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from ctypes import POINTER, byref, c_char, c_char_p, c_int32, c_int64, c_size_t, c_uint32, c_void_p
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc
from pyspark import SparkFiles
from pyspark.sql import Column, SparkSession
from pyspark.sql.functions import arrow_udf  # type: ignore[attr-defined]

UNIX_EPOCH = 719163
OVERFLOW_CLAMP = 0


class EpactError(ValueError):
    """The library refused a name or a date."""


class _Error(ctypes.Structure):
    _fields_ = [("status", c_int32), ("offset", c_uint32), ("message", c_char * 248)]


@cache
def _load(path: str) -> ctypes.CDLL:
    library = ctypes.CDLL(path)
    column = (c_void_p, c_void_p, c_size_t)
    out = (c_void_p, POINTER(c_size_t))
    library.epact_get_part_column_date32.argtypes = [*column, c_int32, *out]
    library.epact_floor_column.argtypes = [*column, c_int32, *out]
    library.epact_add_column.argtypes = [*column, c_int64, c_int32, c_int32, *out]
    library.epact_calendar_free.restype = None
    return library


def _call(function: Callable[..., int], *arguments: object) -> None:
    """Calls a function whose last parameter is an epact_error."""
    error = _Error()
    if function(*arguments, byref(error)) != 0:
        raise EpactError(error.message.decode())


def _c_text(text: str) -> c_char_p:
    if "\0" in text:
        raise EpactError(f"{text!r} must not hold a NUL byte")
    return c_char_p(text.encode())


@contextmanager
def _open_calendar(library: ctypes.CDLL, spec: str) -> Iterator[c_void_p]:
    calendar = c_void_p()
    _call(library.epact_calendar_open, _c_text(spec), byref(calendar))
    try:
        yield calendar
    finally:
        library.epact_calendar_free(calendar)


@dataclass(frozen=True)
class _Job:
    """A column function and its arguments, in a form that can travel to an executor."""

    library_name: str
    spec: str
    function: str
    arguments: tuple[int, ...]
    # If so it takes and gives fixed days. Otherwise it takes date32 and gives numbers.
    gives_dates: bool

    def run(self, batches: Iterator[pa.Array]) -> Iterator[pa.Array]:
        library = _load(SparkFiles.get(self.library_name))
        with _open_calendar(library, self.spec) as calendar:
            for batch in batches:
                yield self._convert(library, calendar, batch)

    def _convert(self, library: ctypes.CDLL, calendar: c_void_p, dates: pa.Array) -> pa.Array:
        if dates.type == pa.timestamp("us"):
            dates = dates.cast(pa.date32())
        if dates.type != pa.date32():
            raise TypeError(f"expected DATE or TIMESTAMP_NTZ, not {dates.type}")
        if dates.null_count == len(dates):
            return pa.nulls(len(dates), pa.date32() if self.gives_dates else pa.int64())

        # What lies under a null is undefined, so another row's date stands in for it.
        days = dates.view(pa.int32())
        if dates.null_count:
            days = days.fill_null(pc.min(days))
        if self.gives_dates:
            days = pc.add(days.cast(pa.int64()), UNIX_EPOCH)

        first = days.buffers()[1].address + days.offset * days.type.byte_width
        out = pa.allocate_buffer(8 * len(days))
        function = getattr(library, self.function)
        status = function(calendar, first, len(days), *self.arguments, out.address, None)
        _call(library.epact_calendar_explain, calendar, status)

        results = pa.Array.from_buffers(pa.int64(), len(days), [None, out])
        if self.gives_dates:
            results = pc.subtract(results, UNIX_EPOCH).cast(pa.int32()).view(pa.date32())
        return pc.if_else(dates.is_valid(), results, None) if dates.null_count else results


class Epact:
    """Makes columns like the SQL functions of the same names, for one calendar at a time."""

    def __init__(self, spark: SparkSession, library: str | Path) -> None:
        """`library` is the path of the shared library, which must suit the executors too."""
        path = Path(library).resolve()
        self._library = _load(str(path))
        self._library_name = path.name
        spark.sparkContext.addFile(str(path))
        spark.sparkContext.addPyFile(__file__)

    def part(self, calendar: str, part: str, date: Column | str) -> Column:
        """A number read off each date, such as its "month"."""
        code = self._code(self._library.epact_part_from_name, part)
        return self._column(calendar, date, "epact_get_part_column_date32", code, gives_dates=False)

    def trunc(self, calendar: str, unit: str, date: Column | str) -> Column:
        """The first day of the week, month, quarter or year that holds each date."""
        code = self._code(self._library.epact_interval_from_name, unit)
        return self._column(calendar, date, "epact_floor_column", code)

    def add(self, calendar: str, date: Column | str, count: int, unit: str) -> Column:
        """Each date moved by a count of units, clamped to the end of a shorter month."""
        if c_int64(count).value != count:
            raise EpactError(f"count {count} is out of range")
        code = self._code(self._library.epact_unit_from_name, unit)
        return self._column(calendar, date, "epact_add_column", count, code, OVERFLOW_CLAMP)

    @staticmethod
    def _code(from_name: Callable[..., int], name: str) -> int:
        code = c_int32()
        _call(from_name, _c_text(name), byref(code))
        return code.value

    def _column(
        self,
        spec: str,
        date: Column | str,
        function: str,
        *arguments: int,
        gives_dates: bool = True,
    ) -> Column:
        # Opening it here reports a bad spec before any task starts.
        with _open_calendar(self._library, spec):
            job = _Job(self._library_name, spec, function, arguments, gives_dates)

        def epact(batches: Iterator[pa.Array]) -> Iterator[pa.Array]:
            return job.run(batches)

        column: Column = arrow_udf(epact, "date" if gives_dates else "bigint")(date)
        return column
