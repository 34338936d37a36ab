"""SQLite, whether or not this Python can load an extension."""

import sqlite3
import unittest
from contextlib import closing

import epact

QUERY = "SELECT epact_text('persian', '2025-03-20')"


class SQLiteTest(unittest.TestCase):
    def test_load(self) -> None:
        with closing(sqlite3.connect(":memory:")) as connection:
            if not hasattr(connection, "enable_load_extension"):
                with self.assertRaisesRegex(epact.EpactError, "epact.connect_sqlite"):
                    epact.load(connection)
                return
            self.assertIs(epact.load(connection), connection)
            self.assertEqual(epact.load(connection).execute(QUERY).fetchone(), ("1403-12-30",))
            with self.assertRaisesRegex(sqlite3.OperationalError, "not authorized"):
                connection.execute(
                    "SELECT load_extension(?)", [str(epact.extension_path("sqlite"))]
                )

    def test_connect_affects_no_other_connection(self) -> None:
        with closing(epact.connect_sqlite(":memory:", timeout=1)) as connection:
            self.assertEqual(connection.execute(QUERY).fetchone(), ("1403-12-30",))
        with closing(sqlite3.connect(":memory:")) as other:
            self.assertRaisesRegex(sqlite3.Error, "no such function", other.execute, QUERY)

    def test_something_else(self) -> None:
        self.assertRaisesRegex(TypeError, "not str", epact.load, "sales.db")
