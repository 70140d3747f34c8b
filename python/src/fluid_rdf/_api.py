"""The functions that make or open profiles and summaries."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from pyspark.sql import DataFrame, SparkSession

from ._errors import plain_errors
from ._options import Options, ProfileOptions, ReadOptions, Text, Texts, apply, flag, text, texts
from ._profile import Profile
from ._session import entry_point, session
from ._summary import Summary

if TYPE_CHECKING:
    from typing_extensions import Unpack


@plain_errors()
def profile(
    data: Texts | DataFrame, *, spark: SparkSession | None = None, **options: Unpack[ProfileOptions]
) -> Profile:
    """Tells what is in the data: its types and properties, and what looks wrong.

    `data` and `spark` are as for `summarize`. `ProfileOptions` lists the options.
    """
    spark = _session_for(data, spark)
    return Profile(_request(spark, data, options, ProfileOptions).profile(), spark)


@plain_errors()
def summarize(
    data: Texts | DataFrame,
    model: str,
    *,
    spark: SparkSession | None = None,
    **options: Unpack[Options],
) -> Summary:
    """Computes one summary.

    Args:
        data: Files, folders or globs, or a DataFrame with the text columns `subject`,
            `predicate`, `object` and optionally `source` or `graph`.
        model: A name such as "schemex", a relation such as "OCtype & PCrel", or "NAME=RELATION".
        spark: The session to run on. The default is the DataFrame's, or else `session()`.
        options: Those of the command, with `_` for `-`. `Options` lists them.
    """
    spark = _session_for(data, spark)
    return Summary(_request(spark, data, options, Options).model(text(model)).summarize(), spark)


@plain_errors()
def summarize_all(
    data: Texts | DataFrame,
    models: Texts = "all",
    *,
    spark: SparkSession | None = None,
    **options: Unpack[Options],
) -> dict[str, Summary]:
    """Like `summarize`, for several models from one read of the input. The keys are their names."""
    spark = _session_for(data, spark)
    request = _request(spark, data, options, Options)
    for model in texts(models):
        request.model(model)
    return {name: Summary(made, spark) for name, made in request.summarizeAll().items()}


@plain_errors()
def analyze(
    data: Texts | DataFrame, *, spark: SparkSession | None = None, **options: Unpack[ReadOptions]
) -> dict[str, float]:
    """Measures what RDFS inference means for the data. The keys are those of analysis.json."""
    return dict(_request(_session_for(data, spark), data, options, ReadOptions).analyze().items())


@plain_errors()
def load(path: Text, *, spark: SparkSession | None = None) -> Summary:
    """Opens the summary in DIR/MODEL, or the only one in DIR."""
    spark = spark or session()
    return Summary(entry_point(spark).load(spark._jsparkSession, text(path)), spark)


@plain_errors()
def load_profile(path: Text, *, spark: SparkSession | None = None) -> Profile:
    """Opens the profile in DIR/profile, given as that or as DIR."""
    spark = spark or session()
    return Profile(entry_point(spark).loadProfile(spark._jsparkSession, text(path)), spark)


@plain_errors()
def report(
    path: Text, file: Text, *, overwrite: bool = False, spark: SparkSession | None = None
) -> None:
    """Writes one HTML page that shows all summaries in a folder side by side."""
    spark = spark or session()
    entry_point(spark).report(spark._jsparkSession, text(path), text(file), flag(overwrite))


def _session_for(data: Texts | DataFrame, spark: SparkSession | None) -> SparkSession:
    # By attribute, since Spark 3.5's Connect DataFrame is no DataFrame.
    return spark or getattr(data, "sparkSession", None) or session()


def _request(
    spark: SparkSession, data: Texts | DataFrame, options: Mapping[str, object], allowed: type
) -> Any:
    request = entry_point(spark).on(spark._jsparkSession)
    apply(request, options, allowed)
    return request.read(data._jdf if isinstance(data, DataFrame) else texts(data))
