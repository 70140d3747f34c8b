"""The two kinds of Spark session."""

import os
from contextlib import contextmanager
from pathlib import Path
from unittest import mock

from pyspark.sql import SparkSession

import fluid_rdf

from .installed import SPARK_4, jdk
from .processes import LOOPBACK, environment, server
from .spark import Spark


def _configured(folder: Path) -> Path:
    (folder / "spark-defaults.conf").write_text(
        "spark.master local[2]\n"
        "spark.ui.enabled=false\n"
        "spark.ui.showConsoleProgress false\n"
        "spark.sql.shuffle.partitions 2\n"
        "spark.shuffle.file.buffer 48k\n"
        f"spark.sql.warehouse.dir {folder}\n"
    )
    return folder


@contextmanager
def classic_session(folder: Path):
    """The session that fluid_rdf starts, for a user who has a spark-defaults.conf."""
    conf = _configured(folder)
    settings = environment(JAVA_HOME=jdk(17, 25), SPARK_CONF_DIR=conf, FLUID_MEMORY="1500m")
    with mock.patch.dict(os.environ, settings, clear=True):
        session = fluid_rdf.session()
    yield session
    session.stop()


@contextmanager
def connect_server(folder: Path):
    """The address of a Spark Connect server in a process of its own, with the package's jar."""
    command = [
        *[SPARK_4 / "bin/spark-submit", "--driver-memory", "1500m", "--jars", fluid_rdf.JAR],
        *["--class", "org.apache.spark.sql.connect.service.SparkConnectServer"],
        *["--conf", f"spark.connect.grpc.binding.address={LOOPBACK}"],
        *["--conf", "spark.connect.grpc.binding.port=0"],
    ]
    settings = Spark(SPARK_4, jdk(17, 25)).settings | {"SPARK_CONF_DIR": _configured(folder)}
    with server(folder / "server.log", *command, **settings) as running:
        port = running.wait_for_line(r"Spark Connect server started at: \S+:(\d+)\s")
        yield f"sc://{LOOPBACK}:{port}"


@contextmanager
def connect_session(address: str):
    session = SparkSession.Builder().remote(address).getOrCreate()
    yield session
    session.stop()
