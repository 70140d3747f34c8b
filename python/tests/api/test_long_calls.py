"""A call that takes long shows its progress, and can be stopped."""

import os
import re
import signal
from concurrent.futures import ThreadPoolExecutor
from threading import Event

import pytest
from jupyter_client.manager import KernelManager

import fluid_rdf
from fluid_rdf._progress import ProgressLine
from kit.processes import PATIENCE_SECONDS, environment

# It keeps both of the session's cores busy, so no other job runs until it has been cancelled.
ENDLESS = """SELECT 'ex:a' subject, 'ex:p' predicate, string(id) object
FROM range(0, 1000000000000000, 1, 2) WHERE xxhash64(id) = 0"""

READING = r"FLUID \d+:\d\d  Reading  ░{20}  0 of \d+ tasks"


@pytest.fixture
def when_reading(monkeypatch):
    """Stands for a notebook's cell, and acts once the line there shows running tasks."""

    class Cell:
        action = None

        def update(self, data, **_):
            if self.action and re.fullmatch(READING, data["text/plain"]):
                action, self.action = self.action, None
                action()
            return self

    cell = Cell()
    monkeypatch.setattr(ProgressLine, "in_notebook", lambda: ProgressLine(cell.update))
    return lambda action: setattr(cell, "action", action)


def test_an_interrupt_ends_the_jobs_and_leaves_no_output(spark, when_reading, tmp_path):
    when_reading(lambda: os.kill(os.getpid(), signal.SIGINT))

    with pytest.raises(KeyboardInterrupt):
        fluid_rdf.summarize(spark.sql(ENDLESS), "PC", output=tmp_path / "out")

    assert not (tmp_path / "out").exists()
    assert spark.range(10).count() == 10


@pytest.mark.only("connect")
def test_a_call_that_spark_connect_cancels(spark, when_reading):
    reading = Event()
    when_reading(reading.set)

    with ThreadPoolExecutor(1) as pool:
        call = pool.submit(fluid_rdf.profile, spark.sql(ENDLESS))
        assert reading.wait(PATIENCE_SECONDS)
        spark.interruptAll()
        with pytest.raises(fluid_rdf.FluidError, match="cancelled"):
            call.result()

    assert spark.range(10).count() == 10


def test_a_real_kernel_shows_the_line_and_has_a_stop_button(connect_address, tmp_path):
    kernel = KernelManager(connection_file=str(tmp_path / "kernel.json"))
    kernel.start_kernel(env=environment(SPARK_REMOTE=connect_address, IPYTHONDIR=tmp_path))
    client = kernel.client()
    shown = []

    def look(message):
        if message["msg_type"].endswith("display_data"):
            shown.append(message["content"]["data"]["text/plain"])
            if [line for line in shown if re.fullmatch(READING, line)] == shown[-1:]:
                kernel.interrupt_kernel()

    def execute(code):
        reply = client.execute_interactive(code, output_hook=look, timeout=PATIENCE_SECONDS)
        return reply["content"].get("ename")

    try:
        client.start_channels()
        client.wait_for_ready(PATIENCE_SECONDS)
        assert execute("import fluid_rdf; spark = fluid_rdf.session()") is None
        assert execute(f"fluid_rdf.profile(spark.sql({ENDLESS!r}))") == "KeyboardInterrupt"
        assert shown[-1] == ""
        assert execute("assert spark.range(10).count() == 10") is None
    finally:
        client.stop_channels()
        kernel.shutdown_kernel(now=True)


def test_a_script_gets_no_line():
    assert ProgressLine.in_notebook() is None
