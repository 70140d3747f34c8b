"""The data source `fluid` on Spark 4. FluidSourceTest has the details, on Spark 3.5."""

import os

import pytest

import fluid_rdf
from fluid_rdf import EXAMPLE


def test_a_summary_is_computed_again_only_when_its_input_changes(spark, tmp_path):
    data = tmp_path / "a.nt"
    data.write_text("<ex:a> <ex:p> <ex:o> .\n")
    reader = spark.read.format("fluid").options(model="PC", engine="sequential")
    members = reader.option("table", "members").load(str(data))
    assert members.first().vertex == "ex:a"

    # Only a new computation could notice this.
    written = data.stat()
    data.write_text("<ex:b> <ex:q> <ex:o> .\n")
    os.utime(data, ns=(written.st_atime_ns, written.st_mtime_ns))
    assert members.first().vertex == "ex:a"
    assert reader.option("table", "classes").load(str(data)).first().properties == ["ex:p"]

    fluid_rdf.clear_cache()
    assert members.first().vertex == "ex:b"
    data.write_text("<ex:new> <ex:q> <ex:o> .\n")
    assert members.first().vertex == "ex:new"


def test_a_query_on_a_stored_summary_from_sql(spark, tmp_path):
    fluid_rdf.summarize(EXAMPLE, "schemex", engine="sequential", output=tmp_path)
    query = "SELECT (COUNT(DISTINCT ?x) AS ?n) { ?x a ex:Island }"

    spark.sql(f"CREATE TEMP VIEW islands USING fluid OPTIONS (path '{tmp_path}', query '{query}')")

    assert spark.sql("SELECT n FROM islands").first().n == 6


def test_a_wrong_option_is_named(spark):
    with pytest.raises(Exception, match="The data source fluid has no option 'modle'"):
        spark.read.format("fluid").option("modle", "PC").load(EXAMPLE).count()
