"""The samples in the manual and in the package's own introductions."""

import doctest
import re
import unittest

from manual import MANUAL, PACKAGE, SPARK_SECTION, run_samples
from test_command import run

import epact


class ManualTest(unittest.TestCase):
    def test_the_python_samples(self) -> None:
        failed, attempted = run_samples(MANUAL.replace(SPARK_SECTION, ""))
        self.assertEqual(failed, 0)
        self.assertGreater(attempted, 50)

    def test_the_introductions(self) -> None:
        self.assertEqual(tuple(run_samples((PACKAGE / "README.md").read_text())), (0, 4))
        self.assertEqual(tuple(doctest.testmod(epact)), (0, 4))

    def test_the_commands(self) -> None:
        samples = re.findall(r"```console\n\$ python -m epact (.*?)\n(.*?)```", MANUAL, re.DOTALL)
        self.assertEqual(len(samples), 2)
        for arguments, shown in samples:
            printed = [line.split() for line in run(*arguments.split())[1].splitlines()]
            for line in shown.replace("...\n", "").splitlines():
                self.assertIn(line.split(), printed)
