"""Makes Ctrl-C and a notebook's stop button end the call that runs in Java.

Left alone, Python would stop waiting while Java went on, and PySpark's own handler would cancel
the jobs of other threads too. Here the Java thread is interrupted instead. It cancels its own jobs
and cleans up, and only then is KeyboardInterrupt raised. A second interrupt does not wait for that.
"""

from __future__ import annotations

import signal
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

from py4j.clientserver import ClientServer
from pyspark import SparkContext

# The calls that the main thread is in. Only that thread gets signals.
_calls: list[ExitStack] = []


@contextmanager
def interruptible() -> Iterator[None]:
    """Marks one call into Java."""
    with ExitStack() as call:
        if _on_main_thread():
            _calls.append(call)
            call.callback(_calls.pop)
            forward_interrupts()
        yield


def forward_interrupts() -> None:
    """Forwards them until the present call ends. Call it again once Spark has been started."""
    gateway = SparkContext._gateway
    # Only a ClientServer, PySpark's default, serves a Python thread always by the same Java thread.
    if _on_main_thread() and _calls and isinstance(gateway, ClientServer) and _has_usual_handler():
        _calls[-1].enter_context(_forwarded_to(gateway.jvm.java.lang.Thread))


@contextmanager
def _forwarded_to(java_threads: Any) -> Iterator[None]:
    # This thread's connection is busy with the call, so another thread has to deliver the message.
    messenger = threading.Thread(target=java_threads.currentThread().interrupt, daemon=True)
    interrupted = False

    def forward(*_: object) -> None:
        nonlocal interrupted
        if interrupted:
            raise KeyboardInterrupt
        interrupted = True
        messenger.start()

    previous = signal.signal(signal.SIGINT, forward)
    try:
        yield
    finally:
        if signal.getsignal(signal.SIGINT) is forward:
            signal.signal(signal.SIGINT, previous)
        if interrupted:
            messenger.join()
            java_threads.interrupted()  # One that came too late must not hit the next call.
            raise KeyboardInterrupt from None


def _on_main_thread() -> bool:
    return threading.current_thread() is threading.main_thread()


def _has_usual_handler() -> bool:
    """A program's own handler stays in place."""
    handler = signal.getsignal(signal.SIGINT)
    module = getattr(handler, "__module__", None) or ""
    return handler is signal.default_int_handler or module.startswith("pyspark.")
