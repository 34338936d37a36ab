"""The PySpark example, on two executor processes."""

import os
import sys
import tempfile
import unittest
from datetime import date
from pathlib import Path

import pyarrow as pa
import pyspark
from pyspark.errors import PythonException
from pyspark.sql import SparkSession
from pyspark.sql.functions import arrow_udf

from sql.tests.engines import BUILD, ROOT

sys.path.insert(0, str(ROOT / "examples/spark"))
from epact_spark import Epact, EpactError  # noqa: E402

LOOPBACK = "127.0.0.1"


def start_cluster(home):
    """Starts a master, two workers and their executors, all bound to the loopback address."""
    # The workers keep their files under SPARK_HOME, so it must be ours.
    for folder in ("bin", "jars", "python"):
        (home / folder).symlink_to(Path(pyspark.__file__).with_name(folder))
    (home / "RELEASE").touch()
    os.environ.update(
        SPARK_HOME=str(home),
        SPARK_LOCAL_DIRS=str(home),
        SPARK_LOCAL_IP=LOOPBACK,
        SPARK_LOCAL_HOSTNAME=LOOPBACK,
        PYSPARK_PYTHON=sys.executable,
    )
    settings = {
        "spark.master": "local-cluster[2,1,1024]",
        "spark.driver.host": LOOPBACK,
        "spark.driver.bindAddress": LOOPBACK,
        "spark.ui.enabled": False,
        "spark.ui.showConsoleProgress": False,
        "spark.master.rest.enabled": False,
        "spark.log.level": "FATAL",
        "spark.scheduler.minRegisteredResourcesRatio": 1.0,
        "spark.scheduler.maxRegisteredResourcesWaitingTime": "300s",
        "spark.cores.max": 2,
        "spark.task.maxFailures": 1,
        "spark.sql.shuffle.partitions": 2,
        "spark.sql.warehouse.dir": str(home / "warehouse"),
    }
    return SparkSession.builder.config(map=settings).getOrCreate()


def stop_cluster(spark):
    java = spark.sparkContext._gateway.proc
    spark.stop()
    # The driver's process ends when its input does.
    java.communicate(timeout=60)


class SparkTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        home = tempfile.TemporaryDirectory(prefix="epact-", ignore_cleanup_errors=True)
        cls.addClassCleanup(home.cleanup)
        cls.spark = start_cluster(Path(home.name))
        cls.addClassCleanup(stop_cluster, cls.spark)
        cls.epact = Epact(cls.spark, BUILD / "lib/libepact.so")

    def values(self, frame, *columns):
        return [tuple(row) for row in frame.select(*columns).collect()]

    def test_a_grouped_report_is_shared_by_two_executors(self):
        # Each executor runs in a folder of its own.
        executor = arrow_udf(lambda days: pa.repeat(os.getcwd(), len(days)), "string")
        # Persian 1403, a leap year, a thousand times over.
        days = self.spark.range(0, 366_000, numPartitions=4).selectExpr(
            "date_add(DATE '2024-03-20', int(id % 366)) AS day"
        )
        month = self.epact.part("persian", "month", "day")
        tagged = days.select(month.alias("month"), executor("day").alias("executor"))
        counts = tagged.groupBy("month", "executor").count().collect()
        totals = [sum(row["count"] for row in counts if row.month == n) for n in range(1, 13)]
        self.assertEqual(totals, [31_000] * 6 + [30_000] * 6)
        self.assertEqual(len({row.executor for row in counts}), 2)

    def test_each_function_and_nulls(self):
        days = self.spark.sql("VALUES (DATE '2025-06-25'), (NULL), (DATE '2025-08-22') AS t(day)")
        rows = self.values(
            days.coalesce(1),
            self.epact.part("chinese", "leap_month", "day"),
            self.epact.trunc("chinese", "month", "day"),
            self.epact.add("chinese", days.day, 1, "month"),
            self.epact.part("nepali", "year", "day"),
        )
        self.assertEqual(
            rows,
            [
                (0, date(2025, 6, 25), date(2025, 7, 25), 2082),
                (None, None, None, None),
                (1, date(2025, 7, 25), date(2025, 9, 20), 2082),
            ],
        )
        nothing = self.spark.sql("SELECT CAST(NULL AS DATE) AS day")
        self.assertEqual(self.values(nothing, self.epact.trunc("nrf", "year", "day")), [(None,)])

    def test_it_agrees_with_the_built_in_functions(self):
        days = self.spark.range(-700_000, 2_900_000, 37).selectExpr(
            "date_from_unix_date(id) AS day"
        )
        both = days.withColumns(
            {
                "nth": self.epact.part("gregorian", "day_of_year", "day"),
                "first": self.epact.trunc("gregorian", "quarter", "day"),
                "later": self.epact.add("gregorian", "day", -13, "months"),
            }
        )
        same = """nth = dayofyear(day) AND first = trunc(day, 'QUARTER')
                  AND later = add_months(day, -13)"""
        self.assertEqual(both.where(same).count(), days.count())

    def test_a_timestamp_without_a_zone_counts_as_its_day(self):
        frame = self.spark.sql("SELECT TIMESTAMP_NTZ '1969-12-31 23:59:59' AS wall, now() AS zoned")
        self.assertEqual(self.values(frame, self.epact.part("gregorian", "day", "wall")), [(31,)])
        with self.assertRaisesRegex(PythonException, "expected DATE or TIMESTAMP_NTZ"):
            self.values(frame, self.epact.part("gregorian", "day", "zoned"))

    def test_bad_input_is_an_error(self):
        with self.assertRaisesRegex(EpactError, 'the nearest is "persian"'):
            self.epact.part("persain", "month", "day")
        with self.assertRaisesRegex(EpactError, 'unknown unit "hour"'):
            self.epact.trunc("persian", "hour", "day")
        with self.assertRaisesRegex(EpactError, "NUL byte"):
            self.epact.trunc("persian\0x", "month", "day")
        with self.assertRaisesRegex(EpactError, "out of range"):
            self.epact.add("persian", "day", 2**64 + 1, "days")
        frame = self.spark.sql("SELECT DATE '1066-10-14' AS day")
        with self.assertRaisesRegex(PythonException, "out of range: nepali covers"):
            self.values(frame, self.epact.part("nepali:years=announced", "year", "day"))
