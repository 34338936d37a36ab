"""DuckDB."""

import unittest

import duckdb

import epact


class DuckDBTest(unittest.TestCase):
    def test_load(self) -> None:
        with duckdb.connect(config={"allow_unsigned_extensions": True}) as connection:
            self.assertIs(epact.load(epact.load(connection)), connection)
            found = connection.execute("SELECT epact_text('persian', DATE '2025-03-20')")
            self.assertEqual(found.fetchall(), [("1403-12-30",)])

    def test_a_connection_that_forbids_it_is_told_what_to_do(self) -> None:
        with duckdb.connect() as connection:
            self.assertRaisesRegex(ValueError, "allow_unsigned_extensions", epact.load, connection)
        settings = {"allow_unsigned_extensions": True, "enable_external_access": False}
        with duckdb.connect(config=dict(settings)) as connection:
            self.assertRaisesRegex(ValueError, "enable_external_access", epact.load, connection)
