"""The line that shows a long call's progress in a notebook's cell."""

from __future__ import annotations

import sys
import threading
from typing import Any

_WIDTH = 20


class ProgressLine:
    """Appears when it is first shown, and leaves nothing in the cell."""

    def __init__(self, display: Any) -> None:
        self._display = display
        self._handle: Any = None
        self._closed = False
        self._lock = threading.Lock()

    @staticmethod
    def in_notebook() -> ProgressLine | None:
        """None in a script or a terminal, where nothing is to be shown."""
        ipython = sys.modules.get("IPython")
        if ipython and hasattr(ipython.get_ipython(), "kernel"):
            return ProgressLine(ipython.display.display)
        return None

    def show(self, seconds: float, phase: str = "", done: int = 0, tasks: int = 0) -> None:
        text = f"FLUID {int(seconds) // 60}:{int(seconds) % 60:02}  {phase or 'Working'}"
        if tasks:
            bar = ("█" * (_WIDTH * done // tasks)).ljust(_WIDTH, "░")
            text += f"  {bar}  {done:,} of {tasks:,} tasks"
        with self._lock:
            if self._closed:
                return
            if self._handle:
                self._handle.update({"text/plain": text}, raw=True)
            else:
                self._handle = self._display({"text/plain": text}, raw=True, display_id=True)

    def close(self) -> None:
        with self._lock:
            self._closed = True
            if self._handle:
                self._handle.update({"text/plain": ""}, raw=True)
