"""Finds or starts a Spark session that has the jar."""

from __future__ import annotations

import os
import re
import sys
import warnings
from contextlib import suppress
from pathlib import Path
from typing import Any

import pyspark
from pyspark.errors import PySparkRuntimeError
from pyspark.sql import SparkSession

from ._errors import FluidError
from ._files import HOME, JAR

_NO_START = """\
Spark did not start. It needs Java 17 or later on the PATH or in JAVA_HOME; what Java or Spark \
printed is above."""


def session() -> SparkSession:
    """The running Spark session, classic or Spark Connect, or else a new one that has the jar."""
    if remote := _running_remote():
        return remote
    builder = SparkSession.Builder()
    context = getattr(pyspark, "SparkContext", None)  # The package pyspark-client has none.
    if context is None or not os.environ.get("SPARK_REMOTE", "local").startswith("local"):
        return builder.getOrCreate()
    # Java takes its class path and heap when it starts, and keeps its settings for later sessions.
    if context._gateway is None and "PYSPARK_GATEWAY_PORT" not in os.environ:
        for key, value in _settings().items():
            builder.config(key, value)
    try:
        with warnings.catch_warnings():
            # A local Connect server starts with these settings, and is then given them once more.
            warnings.filterwarnings("ignore", "Failed to set spark.* due to .CANNOT_MODIFY")
            return builder.getOrCreate()
    except PySparkRuntimeError as failure:
        if context._gateway is None:
            raise FluidError(_NO_START) from failure
        raise


def is_remote(spark: SparkSession) -> bool:
    """Whether it is a Spark Connect session, of PySpark's class or a platform's subclass."""
    return isinstance(spark, _remote_class() or ())


def _remote_class() -> Any:
    """Not imported here, since it needs libraries that a classic session does without."""
    return getattr(sys.modules.get("pyspark.sql.connect.session"), "SparkSession", None)


def _running_remote() -> SparkSession | None:
    if remote := _remote_class():
        with suppress(PySparkRuntimeError):
            running: SparkSession = remote.active()
            return running
    return None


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
