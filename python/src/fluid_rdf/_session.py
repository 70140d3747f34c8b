"""Finds or starts a Spark session that has the jar."""

from __future__ import annotations

import os
import re
from pathlib import Path
from typing import Any

from py4j.java_gateway import JavaClass
from pyspark import SparkContext
from pyspark.errors import PySparkRuntimeError
from pyspark.sql import SparkSession

from ._errors import FluidError, UsageError
from ._files import HOME, JAR
from ._interrupts import forward_interrupts

_OLDEST_JAVA = 17

_CONNECT = f"""\
This is a Spark Connect session, but FLUID runs inside the driver and needs a classic one.
Unset SPARK_REMOTE, restart Python or the notebook's kernel, and start one without .remote():
    SparkSession.builder.config("spark.jars", fluid_rdf.JAR).getOrCreate()
Or run FLUID as a job on the cluster, and read its Parquet tables with spark.read.parquet():
    spark-submit {JAR} summarize --model MODEL --output DIR INPUT"""

_NO_JAR = f"""\
This Spark session was started without FLUID's jar, and a running driver cannot take it in.
Restart Python or the notebook's kernel. Then let fluid_rdf start the session, or start it with
    SparkSession.builder.config("spark.jars", fluid_rdf.JAR).getOrCreate()
With pyspark or spark-submit, add --jars {JAR}
Where the platform starts the session, upload that file and name it in spark.jars."""

_NO_START = """\
Spark did not start. It needs Java 17 or later on the PATH or in JAVA_HOME; what Java or Spark \
printed is above."""


def session() -> SparkSession:
    """The running Spark session, or else a new one that has the jar."""
    if "SPARK_REMOTE" in os.environ or "SPARK_CONNECT_MODE_ENABLED" in os.environ:
        raise UsageError(_CONNECT)
    builder = SparkSession.Builder()
    # Java takes its class path and heap when it starts, and keeps its settings for later sessions.
    starts_java = SparkContext._gateway is None and "PYSPARK_GATEWAY_PORT" not in os.environ
    if starts_java:
        for key, value in _settings().items():
            builder.config(key, value)
    try:
        return builder.getOrCreate()
    except PySparkRuntimeError as failure:
        if SparkContext._gateway is None:
            raise FluidError(_NO_START) from failure
        raise


def entry_point(spark: SparkSession) -> Any:
    """The Java class `fluid.Fluid` in the session's driver."""
    if type(spark).__module__.startswith("pyspark.sql.connect"):
        raise UsageError(_CONNECT)
    jvm: Any = spark._jvm
    java = jvm.System.getProperty("java.specification.version")
    if int(java.split(".")[0]) < _OLDEST_JAVA:
        raise FluidError(f"Java {_OLDEST_JAVA} or later is needed, but Spark runs on Java {java}.")
    fluid = jvm.fluid.Fluid
    if not isinstance(fluid, JavaClass):
        raise UsageError(_NO_JAR)
    forward_interrupts()
    return fluid


def _settings() -> dict[str, str]:
    """FLUID's settings, for whatever the user's spark-defaults.conf leaves open."""
    users = _users_settings()
    settings = {"spark.app.name": "FLUID", **_read(HOME / "conf" / "spark-defaults.conf")}
    if users.get("spark.master", "local").startswith("local") and hasattr(os, "sysconf"):
        machine = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
        settings["spark.driver.memory"] = f"{machine // 2 >> 20}m"
    settings = {key: value for key, value in settings.items() if key not in users}
    if memory := os.environ.get("FLUID_MEMORY"):
        settings["spark.driver.memory"] = memory
    settings["spark.jars"] = ",".join(filter(None, [users.get("spark.jars"), Path(JAR).as_uri()]))
    return settings


def _users_settings() -> dict[str, str]:
    if folder := os.environ.get("SPARK_CONF_DIR"):
        return _read(Path(folder, "spark-defaults.conf"))
    if folder := os.environ.get("SPARK_HOME"):
        return _read(Path(folder, "conf", "spark-defaults.conf"))
    return {}


def _read(file: Path) -> dict[str, str]:
    text = file.read_text(encoding="utf-8") if file.is_file() else ""
    joined = re.sub(r"\\\n[ \t]*", "", text)
    return dict(re.findall(r"^[ \t]*(spark\.[^\s=:]+)[ \t=:]+(.*?)[ \t]*$", joined, re.MULTILINE))
