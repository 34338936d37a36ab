"""python -m epact."""

import io
import subprocess
import sys
import unittest
from contextlib import redirect_stderr, redirect_stdout

import epact
from epact.__main__ import main


def run(*arguments: str) -> tuple[int, str]:
    with redirect_stdout(io.StringIO()) as out, redirect_stderr(out):
        return main(arguments), out.getvalue()


class CommandTest(unittest.TestCase):
    def test_a_day_in_every_calendar(self) -> None:
        command = [sys.executable, "-X", "utf8", "-m", "epact", "2001-09-11"]
        heading, _, *lines = subprocess.check_output(command, encoding="utf-8").splitlines()
        self.assertEqual(heading, "Tuesday, September 11, 2001")
        rows = dict(line.split(maxsplit=1) for line in lines)
        self.assertEqual(list(rows), epact.calendars())
        self.assertRegex(rows["persian"], "^1380-06-20 +Shahrivar 20, 1380")
        self.assertRegex(rows["hebrew"], "23 Elul 5761")
        self.assertEqual(rows["julian-day"], "2452164")
        # Japan gave up its lunisolar calendar in 1872.
        missing = {name: row for name, row in rows.items() if row.startswith("(")}
        self.assertEqual(missing, {"kyureki": "(out of range)"})

    def test_a_month(self) -> None:
        status, text = run("month", "persian", "1404", "1")
        lines = [line.split() for line in text.splitlines() if line]
        self.assertEqual(status, 0)
        self.assertIn("Farvardin 1404", text)
        self.assertEqual(lines[1][0], "Mon")
        self.assertEqual(lines[2:4], [["1", "2", "3"], ["21", "Mar", "22", "Mar", "23", "Mar"]])
        self.assertEqual((lines[-2][-1], lines[-1][-2:]), ("31", ["20", "Apr"]))
        self.assertEqual(run("month", "persian", "1404", "Farvardin"), (0, text))
        self.assertIn("July 25, 2025", run("month", "chinese", "2025", "6L")[1])

    def test_an_error_is_one_line(self) -> None:
        status, text = run("2018-02-29")
        self.assertEqual(status, 1)
        self.assertRegex(text, r"\Aepact: .*February 2018 has 28 days\n\Z")
        self.assertEqual(run("month", "persian", "1404", "13")[0], 1)
