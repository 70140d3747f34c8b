"""What profiles and summaries have in common."""

from __future__ import annotations

import json
from typing import TYPE_CHECKING, Any

from pyspark.sql import DataFrame, SparkSession

from ._calls import Reply, call, forget_with, frame_of
from ._errors import UsageError
from ._html import Page
from ._options import Text, flag, number, text
from ._triples import as_graph

if TYPE_CHECKING:
    from rdflib import Graph
    from typing_extensions import Self


class Result:
    """Tables that Spark's driver holds for this object, and their manifest."""

    _LOADER = "load"

    def __init__(self, described: dict[str, Any], spark: SparkSession) -> None:
        self._spark = spark
        self._handle: str = described["handle"]
        self._title: str = described["title"]
        self.manifest: dict[str, Any] = json.loads(described["manifest"])
        """The content of summary.json or profile.json."""
        self.tables: list[str] = described["tables"]
        """The names that `table` takes."""
        forget_with(self, spark, self._handle)

    def table(self, name: str) -> DataFrame:
        """Any of `tables`. For one that is missing, the error names the option that gives it."""
        return self._frame("table", name=text(name))

    def describe_diff(self, newer: Self, *, limit: int = 10) -> str:
        """What changed in a newer one, in the words of `fluid diff`: `limit` changes of a kind."""
        return str(self._call("show_diff", newer=self._handle_of(newer), limit=number(limit)))

    def show_diff(self, newer: Self, *, limit: int = 10) -> None:
        """Prints what `describe_diff` gives."""
        print(self.describe_diff(newer, limit=limit))

    def report(self, file: Text, *, overwrite: bool = False) -> None:
        """Writes one HTML page that needs no network."""
        self._call("report", file=text(file), overwrite=flag(overwrite))

    def explore(self) -> Page:
        """The report, to be shown as the result of a notebook's cell."""
        return Page(self._call("report_html"))

    def save(self, path: Text, *, format: str = "parquet", overwrite: bool = False) -> Self:
        """Writes it as "parquet", "csv" or "json" to PATH/NAME or PATH/profile, and opens that."""
        saved = self._call("save", path=text(path), format=text(format), overwrite=flag(overwrite))
        return type(self)(saved, self._spark)

    def close(self) -> None:
        """Frees the cached tables, whose DataFrames are then no longer valid."""
        self._call("close")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *failure: object) -> None:
        self.close()

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self._title}>"

    def _reply(self, method: str, **arguments: object) -> Reply:
        return call(self._spark, method, of=self._handle, **arguments)

    def _call(self, method: str, **arguments: object) -> Any:
        return self._reply(method, **arguments).value

    def _frame(self, method: str, **arguments: object) -> DataFrame:
        return frame_of(self._spark, self._call(method, **arguments))

    def _export(self, file: Text, format: str, overwrite: bool, **more: object) -> list[str]:
        to = {"file": text(file), "overwrite": flag(overwrite)}
        return list(self._call("export", format=text(format), **to, **more))

    def _graph(self, format: str, **more: object) -> Graph:
        as_graph("", text(format))  # Fails before the work, for a wrong format or without rdflib.
        return as_graph(self._call("export", format=format, **more), format)

    def _handle_of(self, other: object) -> str:
        if not isinstance(other, type(self)):
            raise UsageError(
                f"Expected a {type(self).__name__}, but got {other!r}."
                f" fluid_rdf.{self._LOADER} opens one."
            )
        return other._handle
