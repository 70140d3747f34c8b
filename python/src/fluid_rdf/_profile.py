"""The Python face of a Java `Profile`."""

from __future__ import annotations

import json
from typing import Any

from pyspark.sql import DataFrame, SparkSession

from ._errors import UsageError, plain_errors
from ._html import Page
from ._options import Text, flag, text


class Profile:
    """What is in an RDF graph, by its types and properties. A notebook shows it as its page.

    One that was made without `output` holds its tables in Spark's cache, until `close` or the end
    of a `with` block.
    """

    def __init__(self, java: Any, spark: SparkSession) -> None:
        self._java = java
        self._spark = spark
        self.manifest: dict[str, Any] = json.loads(java.manifest())
        """The content of profile.json."""
        self.totals: dict[str, int] = self.manifest["totals"]
        self.tables: list[str] = list(java.tables())
        """The names that `table` takes."""

    @property
    def types(self) -> DataFrame:
        """`type`, `instances`, `label`."""
        return self.table("types")

    @property
    def predicates(self) -> DataFrame:
        """How often each predicate is used, whatever the subject's type."""
        return self.table("predicates")

    @property
    def properties(self) -> DataFrame:
        """How the instances of each type use each predicate."""
        return self.table("properties")

    @property
    def patterns(self) -> DataFrame:
        """The same, by the type, datatype or language of the value."""
        return self.table("patterns")

    @property
    def hosts(self) -> DataFrame:
        """`host`, `subjects`, `graphs`."""
        return self.table("hosts")

    @property
    def findings(self) -> DataFrame:
        """What deserves a look."""
        return self.table("findings")

    @plain_errors()
    def table(self, name: str) -> DataFrame:
        """Any of `tables`."""
        return DataFrame(self._java.table(text(name)), self._spark)

    @plain_errors()
    def describe(self, type_or_property: str | None = None) -> str:
        """One type or property in full, or else the screen that `fluid profile` prints."""
        if type_or_property is None:
            return str(self._java.show())
        return str(self._java.show(text(type_or_property)))

    def show(self, type_or_property: str | None = None) -> None:
        """Prints what `describe` gives."""
        print(self.describe(type_or_property))

    @plain_errors()
    def report(self, file: Text, *, overwrite: bool = False) -> None:
        """Writes one HTML page that needs no network."""
        self._java.report(text(file), flag(overwrite))

    @plain_errors()
    def export(
        self,
        file: Text,
        *,
        format: str,
        min_support: str | float | None = None,
        overwrite: bool = False,
    ) -> list[str]:
        """Writes "shacl", "shex", "void", "dot" or "markdown". Returns what to know about it.

        Shapes leave out what is rarer than `min_support`: a share (0.05 or "5%"), or a count.
        """
        support = [] if min_support is None else [str(min_support)]
        return list(self._java.export(text(format), text(file), flag(overwrite), *support))

    @plain_errors()
    def diff(self, newer: Profile) -> DataFrame:
        """The types and properties that came, went, or changed in count, coverage or values."""
        other: object = newer
        if not isinstance(other, Profile):
            raise UsageError(f"Expected a Profile, but got {other!r}. load_profile opens one.")
        return DataFrame(self._java.diff(other._java), self._spark)

    @plain_errors()
    def save(self, path: Text, *, format: str = "parquet", overwrite: bool = False) -> Profile:
        """Writes this profile and its page to PATH/profile, and opens it there."""
        return Profile(self._java.save(text(path), text(format), flag(overwrite)), self._spark)

    def close(self) -> None:
        """Frees the cached tables, whose DataFrames are then no longer valid."""
        self._java.close()

    def __enter__(self) -> Profile:
        return self

    def __exit__(self, *failure: object) -> None:
        self.close()

    def __str__(self) -> str:
        return self.describe()

    def __repr__(self) -> str:
        return f"<Profile {self._java.toString()}>"

    @plain_errors()
    def _repr_html_(self) -> str:
        return Page(self._java.reportHtml())._repr_html_()
