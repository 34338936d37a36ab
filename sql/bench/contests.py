"""What is timed: each of Epact's functions, and the quickest like of it in each database."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from sql.tests.engines import DuckDB, Engine, PostgreSQL, SQLite

CALENDARS = {
    "persian": "persian",
    "hebrew": "hebrew",
    "chinese": "chinese",
    "fiscal": "fiscal-months:starts=10,named_by=end",
    "retail": "fiscal-weeks:ends=sat,rule=last,month=8",
}
# The dates are drawn evenly from 1990 to 2035.
DAYS = 16801
PATTERN = "d MMMM y"

# {0} is the calendar's spec, and {1} its name. Each calendar has columns of text to read.
TASKS = {
    "month": "epact_part({0}, 'month', day)",
    "quarter": "epact_part({0}, 'quarter', day)",
    "week": "epact_part({0}, 'week', day)",
    "trunc": "epact_trunc({0}, 'month', day)",
    "last_day": "epact_last_day({0}, 'month', day)",
    "add": "epact_add({0}, day, 1, 'month')",
    "diff": "epact_diff({0}, 'month', day, other)",
    "text": "epact_text({0}, day)",
    "from_text": "epact_from_text({0}, {1}_plain)",
    "format": f"epact_format({{0}}, day, '{PATTERN}')",
    "parse": f"epact_parse({{0}}, {{1}}_words, '{PATTERN}')",
}


@dataclass(frozen=True)
class Contest:
    engine: Callable[[], Engine]
    rows: int
    # A random date, and the rows of a series.
    random_day: str
    series: str
    # Makes the database work out an expression for every row.
    aggregate: str
    built_ins: Mapping[str, str]
    # The most that the ratio should be, where that is not 1.2.
    targets: Mapping[str, float] = field(default_factory=dict)
    before: str = ""
    after: str = ""

    def setup(self, rows: int) -> str:
        """Text has a table for each calendar, so that no scan pays for the columns of another."""
        script = f"""{self.before}
            CREATE TABLE dates AS SELECT {self.random_day} AS day, {self.random_day} AS other
            FROM {self.series.format(rows)};"""
        for name, spec in {"gregorian": "gregorian", **CALENDARS}.items():
            script += f"""CREATE TABLE {name} AS SELECT epact_text('{spec}', day) AS {name}_plain,
                epact_format('{spec}', day, '{PATTERN}') AS {name}_words FROM dates;"""
        return script + self.after

    def query(self, call: str) -> str:
        table = next((name for name in ("gregorian", *CALENDARS) if f"{name}_" in call), "dates")
        return f"SELECT {self.aggregate.format(call)} FROM {table}"


CONTESTS = {
    "duckdb": Contest(
        DuckDB,
        rows=1_000_000,
        random_day=f"DATE '1990-01-01' + floor(random() * {DAYS})::INTEGER",
        series="range({})",
        # DuckDB would answer a count without calling its own function.
        aggregate="max({})",
        built_ins={
            "month": "month(day)",
            "quarter": "quarter(day)",
            "week": "week(day)",
            "trunc": "date_trunc('month', day)",
            "last_day": "last_day(day)",
            "add": "day + INTERVAL 1 MONTH",
            "diff": "date_diff('month', day, other)",
            "text": "day::VARCHAR",
            "from_text": "gregorian_plain::DATE",
            "format": "strftime(day, '%-d %B %Y')",
            "parse": "strptime(gregorian_words, '%d %B %Y')",
        },
        targets={
            **dict.fromkeys(("quarter", "week", "trunc", "last_day", "add", "diff"), 1.0),
            "month": 2.0,
            "parse": 1.5,
        },
        before="SET threads = 1;",
    ),
    "sqlite": Contest(
        SQLite,
        rows=200_000,
        random_day=f"date('1990-01-01', abs(random() % {DAYS}) || ' days')",
        series="generate_series(1, {})",
        aggregate="count({})",
        built_ins={
            "month": "strftime('%m', day)",
            "quarter": "(strftime('%m', day) + 2) / 3",
            "week": "strftime('%W', day)",
            "trunc": "date(day, 'start of month')",
            "last_day": "date(day, 'start of month', '+1 month', '-1 day')",
            "add": "date(day, '+1 month')",
            # SQLite counts only days, has no names of months, and reads only ISO text.
            "diff": "julianday(other) - julianday(day)",
            "text": "date(day)",
            "from_text": "date(gregorian_plain)",
            "format": "strftime('%d %m %Y', day)",
            "parse": "date(gregorian_plain)",
        },
    ),
    "postgres": Contest(
        PostgreSQL,
        rows=200_000,
        random_day=f"DATE '1990-01-01' + floor(random() * {DAYS})::integer",
        series="generate_series(1, {})",
        # A sum would be unfair to extract, which gives a numeric.
        aggregate="count({})",
        built_ins={
            "month": "extract(month FROM day)",
            "quarter": "extract(quarter FROM day)",
            "week": "extract(week FROM day)",
            "trunc": "date_trunc('month', day::timestamp)",
            "last_day": "date_trunc('month', day::timestamp) + INTERVAL '1 month -1 day'",
            "add": "day + INTERVAL '1 month'",
            "diff": "age(other::timestamp, day::timestamp)",
            "text": "day::text",
            "from_text": "gregorian_plain::date",
            "format": "to_char(day::timestamp, 'FMDD FMMonth YYYY')",
            "parse": "to_date(gregorian_words, 'DD Month YYYY')",
        },
        before="ALTER DATABASE postgres SET max_parallel_workers_per_gather = 0;",
        after="VACUUM ANALYZE",
    ),
}
