"""time_summary.py classic|connect MODEL FILE: prints the seconds of a summary, and its classes.

Both kinds of session have the same settings, and summarize the small example before the timing.
"""

from __future__ import annotations

import os
import shlex
import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import pyspark
from pyspark.sql import SparkSession

import fluid_rdf

LOOPBACK = "127.0.0.1"
SETTINGS = [
    *["--master", "local[*]", "--driver-memory", os.environ["FLUID_MEMORY"]],
    *["--properties-file", str(Path(__file__).parents[4] / "conf/spark-defaults.conf")],
    *["--jars", fluid_rdf.JAR, "--conf", "spark.ui.enabled=false"],
]


@contextmanager
def classic() -> Iterator[SparkSession]:
    os.environ["PYSPARK_SUBMIT_ARGS"] = shlex.join([*SETTINGS, "pyspark-shell"])
    with SparkSession.Builder().getOrCreate() as spark:
        yield spark


@contextmanager
def connect() -> Iterator[SparkSession]:
    """A client of a server in a process of its own."""
    with socket.create_server((LOOPBACK, 0)) as free:
        port = free.getsockname()[1]
    home = Path(pyspark.__file__).parent
    command = [
        *[str(home / "bin/spark-submit"), *SETTINGS],
        *["--class", "org.apache.spark.sql.connect.service.SparkConnectServer"],
        *["--conf", f"spark.connect.grpc.binding.address={LOOPBACK}"],
        *["--conf", f"spark.connect.grpc.binding.port={port}"],
    ]
    settings = {**os.environ, "SPARK_HOME": str(home)}
    with subprocess.Popen(command, stdout=sys.stderr, env=settings) as server:
        try:
            while not is_listening(port):
                if server.poll() is not None:
                    raise SystemExit("The Spark Connect server did not start.")
                time.sleep(0.2)
            with SparkSession.Builder().remote(f"sc://{LOOPBACK}:{port}").getOrCreate() as spark:
                yield spark
        finally:
            server.terminate()


def is_listening(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex((LOOPBACK, port)) == 0


def count_classes(spark: SparkSession, model: str, file: str) -> int:
    with fluid_rdf.summarize(file, model, spark=spark) as summary:
        return summary.classes.count()


def main(kind: str, model: str, file: str) -> None:
    with {"classic": classic, "connect": connect}[kind]() as spark:
        count_classes(spark, model, fluid_rdf.EXAMPLE)
        start = time.perf_counter()
        classes = count_classes(spark, model, file)
        print(time.perf_counter() - start, classes)


if __name__ == "__main__":
    main(*sys.argv[1:])
