"""The answer to a query."""

from __future__ import annotations

from typing import Any

from pyspark.sql import DataFrame

from ._calls import frame_of
from ._result import Result


class Answer:
    """The vertices that match a query.

    Each method computes its result when it is called. Where the summary does not fix that result,
    it raises a `UsageError` that names a model or option that does.
    """

    def __init__(self, summary: Result, sparql: str, allow_partial: bool) -> None:
        self._summary = summary
        self._query = {"sparql": sparql, "allow_partial": allow_partial}
        self._notices: list[str] = []
        self._call("query")  # Checks it.

    def count(self) -> int:
        """How many they are."""
        return int(self._call("count"))

    def members(self) -> DataFrame:
        """The column `vertex`. Needs the payload `members`."""
        return frame_of(self._summary._spark, self._call("members"))

    def sources(self) -> DataFrame:
        """The column `source`. Needs the payload `sources`."""
        return frame_of(self._summary._spark, self._call("sources"))

    @property
    def notices(self) -> list[str]:
        """What to know about the results so far, such as that one is partial."""
        return list(dict.fromkeys(self._notices))

    def _call(self, method: str) -> Any:
        reply = self._summary._reply(method, **self._query)
        self._notices += reply.notices
        return reply.value
