"""What a type checker must make of the installed package. This is checked, and never run."""

from datetime import date, datetime, timedelta

import polars as pl
from typing_extensions import assert_type

import epact

persian, day = epact.Calendar("persian"), date(2025, 3, 20)
assert_type(persian.date(day), epact.Date)
assert_type(persian.date(1403, 12, 30).year, int)
assert_type(persian.date(day) - day, timedelta)
assert_type(persian.part(day, "month"), int)
assert_type(persian.floor(day, "month"), date)
assert_type(persian.add(datetime(2025, 3, 20), months=1), datetime)
assert_type(persian.floor(pl.Series([day]), "month"), pl.Series)
assert_type(persian.add(pl.col("day"), 1, "year"), pl.Expr)
assert_type(persian.format(day, "d MMMM y"), str)
assert_type(persian.read("1403/12/30"), date)
assert_type(persian.with_week_rule(weekend="fri"), epact.Calendar)
assert_type(epact.Workdays().between(day, day), int)

# Strict checking reports an `ignore` that is not needed.
persian.floor(day, "month", errors="ignore")  # type: ignore[arg-type]
epact.holiday("easter", "2025")  # type: ignore[arg-type]
