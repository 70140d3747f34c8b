"""FLUID's failures as plain Python exceptions."""


class FluidError(Exception):
    """A run could not be completed. The message says why, and what would work."""


class UsageError(FluidError, ValueError):
    """The call itself is wrong, and no work was started."""
