"""A PostgreSQL database that was made with version 1.0 of the extension."""

import itertools
import subprocess
import unittest

from sql.tests.engines import PostgreSQL, run_client

SCHEMA = """
    CREATE EXTENSION epact VERSION '1.0';
    CREATE TABLE sales (
        day date, moment timestamp, typed text,
        persian text GENERATED ALWAYS AS (epact_text('persian', day)) STORED,
        parsed date GENERATED ALWAYS AS (epact_try_parse('persian', typed, 'y/M/d')) STORED);
    CREATE INDEX by_month ON sales (epact_trunc('persian', 'month', day));
    CREATE INDEX by_week ON sales (epact_part('nrf', 'week', moment));
    CREATE VIEW months AS
        SELECT epact_format('persian', date, 'MMMM y') AS name, count(day)
        FROM epact_series('persian', 'month', '2025-02-19', '2025-04-01')
        LEFT JOIN sales ON epact_trunc('persian', 'month', day) = date GROUP BY date ORDER BY date;
    CREATE MATERIALIZED VIEW feasts AS SELECT date FROM epact_holidays('easter', 2025);
    INSERT INTO sales VALUES ('2025-03-20', '2025-03-20 23:00', '1403/12/30'),
                             ('2025-03-21', '2025-03-21 01:00', 'n/a');
"""
REPORT = """
    SET enable_seqscan = off;
    SELECT persian, parsed FROM sales WHERE epact_trunc('persian', 'month', day) = '2025-02-19';
    SELECT count(*) FROM sales WHERE epact_part('nrf', 'week', moment) = 7;
    TABLE months; TABLE feasts;
"""
ANSWERS = ["1403-12-30|2025-03-20", "2", "Esfand 1403|1", "Farvardin 1404|1", "2025-04-20"]
VERSION = "SELECT extversion FROM pg_extension WHERE extname = 'epact'"

DATES = ["'2025-03-20'", "NULL", *(f"NULL::{kind}" for kind in ("date", "timestamp", "text"))]
DATES += [f"NULL::{kind}" for kind in ("varchar", "char(10)", "name", "a_date", "a_timestamp")]
CALLS = [
    "epact_part('persian', 'day', {})",
    "epact_text('persian', {})",
    "epact_add('persian', {}, 1, 'day')",
    "epact_trunc('persian', 'month', {})",
    "epact_last_day('persian', 'month', {})",
    "epact_format('persian', {}, 'y')",
    "epact_format('persian', {}, 'y', 'fa')",
    "epact_diff('persian', 'day', {}, {})",
    "epact_diff(to_date => {}, from_date => {}, unit => 'day', calendar => 'persian')",
    "epact_series('persian', 'day', {}, {})",
]
# Which form a call resolves to. A view's definition spells out the type of each argument.
RESOLVER = """
    CREATE DOMAIN a_date AS date; CREATE DOMAIN a_timestamp AS timestamp;
    CREATE FUNCTION resolve(call text) RETURNS text LANGUAGE plpgsql AS $$
    DECLARE definition text;
    BEGIN
        EXECUTE 'CREATE TEMP VIEW probe AS SELECT ' || call;
        definition := pg_get_viewdef('probe'::regclass);
        DROP VIEW probe;
        RETURN definition;
    EXCEPTION WHEN undefined_function OR ambiguous_function THEN RETURN 'refused';
    END $$;
"""


class UpgradeTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.engine = PostgreSQL()
        cls.addClassCleanup(cls.engine.close)

    def create(self, database, script):
        self.engine.run(f"CREATE DATABASE {database}")
        self.engine.run(script, database)

    def dump(self, database):
        program = self.engine.system_programs / "pg_dump"
        return "\n".join(run_client([program, database], "", env=self.engine.environment))

    def upgrade(self, database):
        """Gives the warnings."""
        psql = [self.engine.system_programs / "psql", "-Xc", "ALTER EXTENSION epact UPDATE"]
        done = subprocess.run(
            [*psql, database], env=self.engine.environment, capture_output=True, text=True
        )
        self.assertEqual(self.engine.run(VERSION, database), ["1.1"], done.stderr)
        return done.stderr

    def test_it_upgrades_and_restores_from_a_dump_of_either_version(self):
        self.create("shop", SCHEMA)
        self.assertEqual(self.engine.run(REPORT + VERSION, "shop"), [*ANSWERS, "1.0"])
        self.create("dumped_before", self.dump("shop"))
        self.upgrade("shop")
        self.create("dumped_after", self.dump("shop"))
        new = "SELECT epact_text('persian', TIMESTAMPTZ '2025-03-20 12:00Z');"
        for database in ("shop", "dumped_before", "dumped_after"):
            with self.subTest(database):
                rows = self.engine.run(REPORT + new + VERSION, database)
                self.assertEqual(rows, [*ANSWERS, "1403-12-30", "1.1"])

    def test_the_upgrade_names_what_has_stored_answers(self):
        self.create("stocked", SCHEMA)
        warnings = self.upgrade("stocked")
        for stored in ("by_month", "by_week", "column persian", "column parsed", "feasts"):
            self.assertIn(stored, warnings)
        self.assertNotIn("months", warnings)
        self.create("bare", "CREATE EXTENSION epact VERSION '1.0'")
        self.assertEqual(self.upgrade("bare"), "")

    def test_every_call_that_worked_resolves_as_it_did(self):
        self.create("calls", f"CREATE EXTENSION epact VERSION '1.0'; {RESOLVER}")
        calls = [
            call.format(*dates)
            for call in CALLS
            for dates in itertools.product(DATES, repeat=call.count("{}"))
        ]
        script = "".join(f"SELECT resolve($${call}$$);" for call in calls)
        before = self.engine.run(script, "calls")
        self.upgrade("calls")
        after = self.engine.run(script, "calls")
        worked = [(old, new) for old, new in zip(before, after, strict=True) if old != "refused"]
        self.assertGreater(len(worked), 200)
        for old, new in worked:
            self.assertEqual(new, old)
