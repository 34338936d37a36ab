"""The PostgreSQL extension, called through PgJDBC."""

import os
import secrets
import socket
import unittest
from pathlib import Path

from sql.tests.engines import PostgreSQL, run_client

DRIVER = Path(os.environ.get("EPACT_PGJDBC", "/usr/share/java/postgresql.jar"))
LOOPBACK = "127.0.0.1"
ZONES = ("UTC", "Asia/Tehran", "Asia/Kathmandu", "America/Los_Angeles")
# In the order of Jdbc.java's queries.
ANSWERS = [
    *["1403-12-30"] * 6,
    "12",
    "1",
    "19",
    "1403/12/30 23:59:59.25",
    "2026-03-20 23:59:59.25",
    "32",
    "2025-03-23",
    "2025-03-21 00:30:00",
]


def free_port():
    with socket.create_server((LOOPBACK, 0)) as listener:
        return listener.getsockname()[1]


class JdbcTest(unittest.TestCase):
    def test_dates_and_timestamps_are_bound_as_usual(self):
        if not DRIVER.exists() and not os.environ.get("EPACT_REQUIRE_TOOLS"):
            self.skipTest("it needs PgJDBC, in EPACT_PGJDBC")
        # The driver cannot use a Unix socket.
        port, password = free_port(), secrets.token_hex()
        engine = PostgreSQL(LOOPBACK, port)
        self.addCleanup(engine.close)
        engine.run(f"ALTER ROLE postgres PASSWORD '{password}'")
        url = f"jdbc:postgresql://{LOOPBACK}:{port}/postgres?user=postgres&password={password}"
        java = ["java", "-XX:TieredStopAtLevel=1", "-cp", DRIVER]
        rows = run_client([*java, Path(__file__).with_name("Jdbc.java"), url, *ZONES], "")
        self.assertEqual(rows, ANSWERS * len(ZONES))
