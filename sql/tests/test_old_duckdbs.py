"""The DuckDB extension's tests, in the older DuckDBs that install-old-duckdbs has installed."""

import os
import subprocess
import sys
import unittest
from pathlib import Path

from sql.tests.engines import ROOT


class OldDuckDBsTest(unittest.TestCase):
    def test_each_passes_the_tests_of_the_newest(self):
        folders = sorted(Path(sys.prefix, "old-duckdbs").glob("*[0-9]"))
        if not folders and not os.environ.get("EPACT_REQUIRE_TOOLS"):
            self.skipTest("it needs sql/tests/install-old-duckdbs")
        self.assertGreaterEqual(len(folders), 2)
        for folder in folders:
            with self.subTest(folder.name):
                self.assertEqual(
                    self.python(folder, "-c", "import duckdb; print(duckdb.__version__)"),
                    folder.name,
                )
                self.python(folder, "-m", "unittest", "sql.tests.test_duckdb")

    def python(self, folder, *arguments):
        done = subprocess.run(
            [sys.executable, "-B", *arguments],
            cwd=ROOT,
            env={**os.environ, "PYTHONPATH": str(folder)},
            capture_output=True,
            text=True,
        )
        self.assertEqual(done.returncode, 0, done.stderr)
        return done.stdout.strip()
