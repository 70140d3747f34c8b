"""The Python face of a Java `Summary`."""

from __future__ import annotations

import json
from typing import Any

from pyspark.sql import DataFrame, SparkSession

from ._answer import Answer
from ._errors import UsageError, plain_errors
from ._html import Page, largest_classes
from ._options import Text, Texts, flag, text, texts


class Summary:
    """The summary of one model: its figures, and its tables as DataFrames.

    One that was made without `output` holds its tables in Spark's cache, until `close` or the end
    of a `with` block.
    """

    def __init__(self, java: Any, spark: SparkSession) -> None:
        self._java = java
        self._spark = spark
        self.manifest: dict[str, Any] = json.loads(java.manifest())
        """The content of summary.json."""
        self.name: str = java.name()
        self.relation: str = java.relation()
        self.statement_count: int = java.statementCount()
        self.vertex_count: int = java.vertexCount()
        self.class_count: int = java.classCount()
        self.tables: list[str] = list(java.tables())
        """The names that `table` takes."""

    @property
    def classes(self) -> DataFrame:
        """`class_id`, `count`, and the lists that describe a class."""
        return self.table("classes")

    @property
    def structure(self) -> DataFrame:
        """The summary graph: why each class is a class."""
        return self.table("structure")

    @property
    def members(self) -> DataFrame:
        """`class_id`, `vertex`."""
        return self.table("members")

    @property
    def sources(self) -> DataFrame:
        """`class_id`, `source`."""
        return self.table("sources")

    @plain_errors()
    def table(self, name: str) -> DataFrame:
        """Any of `tables`. For one that is missing, the error names the option that gives it."""
        return DataFrame(self._java.table(text(name)), self._spark)

    @plain_errors()
    def select(self, sparql: str) -> DataFrame:
        """The result of a SELECT query, with a column for each variable. ASK gives one, `ask`."""
        return DataFrame(self._java.select(text(sparql)), self._spark)

    @plain_errors()
    def query(self, sparql: str, *, allow_partial: bool = False) -> Answer:
        """Answers a tree of triple patterns from one selected variable, without the data."""
        return Answer(self._java.query(text(sparql), flag(allow_partial)), self._spark)

    @plain_errors()
    def estimate(self, sparql: str) -> float:
        """About how many rows a star query has. Needs the payload `properties`."""
        return float(self._java.estimate(text(sparql)))

    @plain_errors()
    def describe(self, class_or_vertex: str) -> str:
        """A class in words. Takes a class id or its first digits, a term, or `prefix:name`."""
        return str(self._java.show(text(class_or_vertex)))

    def show(self, class_or_vertex: str) -> None:
        """Prints what `describe` gives."""
        print(self.describe(class_or_vertex))

    @plain_errors()
    def related(self, class_or_vertex: str) -> DataFrame:
        """The column `vertex`: the members of a class, or the others in the class of a vertex."""
        return DataFrame(self._java.related(text(class_or_vertex)), self._spark)

    @plain_errors()
    def recommend(self, *, types: Texts = (), properties: Texts = ()) -> DataFrame:
        """The terms that go with these, the best first: `kind`, `term`, `count`, `share`."""
        return DataFrame(self._java.recommend(texts(types), texts(properties)), self._spark)

    @plain_errors()
    def diff(self, newer: Summary) -> DataFrame:
        """The classes that changed in size: `class_id`, `change`, `old_count`, `new_count`."""
        return DataFrame(self._java.diff(_java_of(newer)), self._spark)

    @plain_errors()
    def moved(self, newer: Summary) -> DataFrame:
        """The vertices that changed their class: `vertex`, `old_class_id`, `new_class_id`."""
        return DataFrame(self._java.moved(_java_of(newer)), self._spark)

    @plain_errors()
    def report(self, file: Text, *, overwrite: bool = False) -> None:
        """Writes one HTML page that needs no network."""
        self._java.report(text(file), flag(overwrite))

    @plain_errors()
    def explore(self) -> Page:
        """The report, to be shown as the result of a notebook's cell."""
        return Page(self._java.reportHtml())

    @plain_errors()
    def export(self, file: Text, *, format: str, overwrite: bool = False) -> list[str]:
        """Writes "ntriples", "turtle", "void", "shacl" or "dot". Returns what to know about it."""
        return list(self._java.export(text(format), text(file), flag(overwrite)))

    @plain_errors()
    def save(self, path: Text, *, format: str = "parquet", overwrite: bool = False) -> Summary:
        """Writes this summary to PATH/NAME as "parquet", "csv" or "json", and opens it there."""
        return Summary(self._java.save(text(path), text(format), flag(overwrite)), self._spark)

    def close(self) -> None:
        """Frees the cached tables, whose DataFrames are then no longer valid."""
        self._java.close()

    def __enter__(self) -> Summary:
        return self

    def __exit__(self, *failure: object) -> None:
        self.close()

    def __str__(self) -> str:
        return str(self._java.toString())

    def __repr__(self) -> str:
        return f"<Summary {self}>"

    def _repr_html_(self) -> str:
        return largest_classes(str(self), self.classes, self.class_count)


def _java_of(summary: object) -> Any:
    if not isinstance(summary, Summary):
        raise UsageError(f"Expected a Summary, but got {summary!r}. fluid_rdf.load opens one.")
    return summary._java
