"""Runs the samples of the manual as doctests."""

import doctest
import re
from pathlib import Path
from typing import Any

PACKAGE = Path(__file__).resolve().parents[1]
MANUAL = (PACKAGE.parents[1] / "docs/python.md").read_text(encoding="utf-8")
SPARK_SECTION = re.split(r"^(?=## )", MANUAL[MANUAL.index("## Spark") :], flags=re.MULTILINE)[1]


def run_samples(text: str, **names: Any) -> doctest.TestResults:
    samples = "\n".join(re.findall(r"```pycon\n(.*?)```", text, re.DOTALL))
    test = doctest.DocTestParser().get_doctest(samples, names, "the manual", None, 0)
    return doctest.DocTestRunner(optionflags=doctest.NORMALIZE_WHITESPACE).run(test)
