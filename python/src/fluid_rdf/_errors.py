"""FLUID's failures as plain Python exceptions."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from py4j.protocol import Py4JJavaError

from ._interrupts import interruptible


class FluidError(Exception):
    """A run could not be completed. The message says why, and what would work."""


class UsageError(FluidError, ValueError):
    """The call itself is wrong, and no work was started."""


_BY_JAVA_CLASS = {
    "fluid.error.UsageException": UsageError,
    "fluid.error.FluidException": FluidError,
}


@contextmanager
def plain_errors() -> Iterator[None]:
    """Raises FLUID's Java exceptions without their stack traces, and leaves others as they are.

    An interrupt stops the work in Java, and is raised as KeyboardInterrupt.
    """
    try:
        with interruptible():
            yield
    except Py4JJavaError as failure:
        kind = failure.java_exception.getClass()
        while kind is not None:
            if error := _BY_JAVA_CLASS.get(kind.getName()):
                raise error(failure.java_exception.getMessage()) from None
            kind = kind.getSuperclass()
        raise
