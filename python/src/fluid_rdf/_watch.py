"""While a call runs in Spark's driver, a second thread shows its progress and stops it on Ctrl-C.

Left alone, an interrupted Python would stop waiting while the driver went on, and PySpark's own
handler would cancel the jobs of other threads too. Here the call cancels its own jobs and cleans
up, and only then is KeyboardInterrupt raised. A second interrupt does not wait for that.
"""

from __future__ import annotations

import signal
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from enum import Enum, auto
from queue import Empty, SimpleQueue
from typing import Any

from ._progress import ProgressLine

_TICK_SECONDS = 1.0
_RETRY_SECONDS = 0.1


class _Event(Enum):
    INTERRUPTED = auto()
    ENDED = auto()


@contextmanager
def watched(progress: Callable[[], Any], stop: Callable[[], bool]) -> Iterator[None]:
    """Marks one call. `stop` is false as long as the driver does not know of that call."""
    events: SimpleQueue[_Event] = SimpleQueue()  # Unlike a lock, it is safe in a signal handler.
    line = ProgressLine.in_notebook()
    watcher = threading.Thread(target=_watch, args=(events, line, progress, stop), daemon=True)
    watcher.start()
    with _deferred_interrupt(lambda: events.put(_Event.INTERRUPTED)):
        try:
            yield
        except KeyboardInterrupt:  # A second one, or from the program's own handler.
            events.put(_Event.INTERRUPTED)
            raise
        finally:
            events.put(_Event.ENDED)
            if line:
                line.close()
        watcher.join()


def _watch(
    events: SimpleQueue[_Event],
    line: ProgressLine | None,
    progress: Callable[[], Any],
    stop: Callable[[], bool],
) -> None:
    start = time.monotonic()
    state, next_question = None, 0.0
    # If the session fails, the call itself says so.
    while (event := _next(events, _TICK_SECONDS if line else None)) is None and line:
        seconds = time.monotonic() - start
        if seconds >= next_question:
            # Ever more rarely, since each question is a query in Spark's UI.
            next_question = seconds + min(seconds / 30, 10)
            with suppress(Exception):
                state = progress()
        line.show(seconds, **state or {})
    with suppress(Exception):
        while event is not _Event.ENDED and not stop():
            event = _next(events, _RETRY_SECONDS)


def _next(events: SimpleQueue[_Event], seconds: float | None) -> _Event | None:
    try:
        return events.get(timeout=seconds)
    except Empty:
        return None


@contextmanager
def _deferred_interrupt(tell: Callable[[], None]) -> Iterator[None]:
    if threading.current_thread() is not threading.main_thread() or not _has_usual_handler():
        yield
        return
    interrupted = False

    def defer(*_: object) -> None:
        nonlocal interrupted
        if interrupted:
            raise KeyboardInterrupt
        interrupted = True
        tell()

    previous = signal.signal(signal.SIGINT, defer)
    try:
        yield
    finally:
        if signal.getsignal(signal.SIGINT) is defer:
            signal.signal(signal.SIGINT, previous)
        if interrupted:
            raise KeyboardInterrupt from None


def _has_usual_handler() -> bool:
    """A program's own handler stays in place."""
    handler = signal.getsignal(signal.SIGINT)
    module = getattr(handler, "__module__", None) or ""
    return handler is signal.default_int_handler or module.startswith("pyspark.")
