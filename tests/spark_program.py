"""The manual's recipe for written dates on a real Spark, which needs Java: `tox -e spark`."""

import os
import re
import sys
import textwrap

import pyarrow as pa
from pyspark.sql import SparkSession
from recipes.pages import DOCS
from recipes.written_dates import BURIALS, WANTED, as_wanted

from calendrics import arrays

page = (DOCS / "big-data.rst").read_text(encoding="utf-8")
(code,) = re.findall(r"code-block:: python\n((?:\n|   .*\n)+)", page)
scope = {"pa": pa, "arrays": arrays}
exec(textwrap.dedent(code), scope)

os.environ |= {"PYSPARK_PYTHON": sys.executable, "SPARK_LOCAL_IP": "127.0.0.1"}
builder = SparkSession.builder.master("local[2]").config("spark.ui.enabled", "false")
with builder.getOrCreate() as spark:
    frame = spark.createDataFrame(BURIALS).repartition(3)
    dated = scope["with_dates_in_spark"](spark, frame)
    assert as_wanted(dated.toArrow()) == WANTED
