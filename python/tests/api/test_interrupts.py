"""The stop button, from Python and from Java. Each Spark needs a Python process of its own."""

import os
import sys

import pytest

from kit.installed import JAR, ROOT, SPARK_3, SPARK_4, jdk_17
from kit.processes import run
from kit.spark import Spark

KIT = ROOT / "python/tests/kit"


@pytest.mark.parametrize(("home", "version"), [(SPARK_3, "3.5"), (SPARK_4, "4")], ids=["3.5", "4"])
def test_a_stopped_call_leaves_the_session_as_it_was(tmp_path, home, version):
    spark = Spark(home, jdk_17())
    javac = [spark.java / "bin/javac", "-proc:none", "-cp", f"{home}/jars/*:{JAR}"]
    run(*javac, "-d", tmp_path / "gate", KIT / "Gate.java")
    (tmp_path / "spark-defaults.conf").write_text(
        "spark.master local[2]\n"
        "spark.ui.enabled false\n"
        "spark.plugins Gate\n"
        f"spark.driver.extraClassPath {tmp_path / 'gate'}:{JAR}\n"
    )
    # With the Py4J that each Spark was released with, since they differ on an interrupt.
    modules = [*home.glob("python/lib/*.zip"), *filter(None, [os.getenv("PYTHONPATH")])]

    done = run(
        *[sys.executable, "-P", KIT / "stopping.py"],
        cwd=tmp_path,
        PYTHONPATH=os.pathsep.join(map(str, modules)),
        SPARK_CONF_DIR=tmp_path,
        FLUID_MEMORY="1g",
        **spark.settings,
    )

    assert f"Survived on Spark {version}." in done.stdout
    assert "Traceback" not in done.stderr
