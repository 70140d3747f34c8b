"""A program that stops FLUID's calls in each way, in one session. It fails if anything is left."""

import os
import signal
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import fluid_rdf

MODEL = "(top, id, top)^2"
OUTPUT = Path("out").resolve()

spark = fluid_rdf.session()
context = spark.sparkContext
gate = context._jvm.Gate
pysparks_handler = signal.getsignal(signal.SIGINT)


def summarize(**options: object) -> int:
    with fluid_rdf.summarize(fluid_rdf.EXAMPLE, MODEL, structure=False, **options) as summary:
        return summary.class_count


def when_held(stage: int, stop: Callable[[], object]) -> None:
    gate.holdStage(stage)
    threading.Thread(target=lambda: (gate.awaitHeld(), stop()), daemon=True).start()


def press_stop() -> None:
    os.kill(os.getpid(), signal.SIGINT)


def assert_nothing_left() -> None:
    assert gate.heldTaskEnded()
    assert context._jsc.sc().dagScheduler().activeJobs().isEmpty()
    assert context._jsc.getPersistentRDDs().isEmpty()
    assert not OUTPUT.exists()


classes = summarize()
context.setJobGroup("mine", "")

# A notebook's kernel puts Python's own handler in place of PySpark's.
for handler, stage in ((signal.default_int_handler, 1), (pysparks_handler, 6)):
    signal.signal(signal.SIGINT, handler)
    when_held(stage, press_stop)
    with pytest.raises(KeyboardInterrupt):
        summarize(output=OUTPUT)
    assert_nothing_left()
    assert signal.getsignal(signal.SIGINT) is handler
    assert context.getLocalProperty("spark.jobGroup.id") == "mine"

when_held(4, context.cancelAllJobs)
with pytest.raises(fluid_rdf.FluidError, match="cancelled"):
    summarize(output=OUTPUT)
assert_nothing_left()

gate.holdStage(5)
request = context._jvm.fluid.Fluid.on(spark._jsparkSession).read(fluid_rdf.EXAMPLE).model(MODEL)
assert gate.interruptInJava(request.output(str(OUTPUT))) == "java.lang.InterruptedException"
assert_nothing_left()

with ThreadPoolExecutor(1) as pool:
    other = pool.submit(lambda: (context.setLocalProperty("bystander", "yes"), summarize())[1])
    gate.awaitHeld()
    when_held(3, press_stop)
    try:
        with pytest.raises(KeyboardInterrupt):
            summarize()
        assert not other.done()
    finally:
        gate.letBystanderPass()
    assert other.result() == classes
assert_nothing_left()

assert summarize(output=OUTPUT) == classes
assert spark.range(10).count() == 10
print("Survived on Spark", spark.version)
