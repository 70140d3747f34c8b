"""The data source rdf on Spark 4. The test of the notebook makes the same check on Spark 3.5."""

from kit import rdf_source


def test_from_python_and_sql(spark, tmp_path):
    rdf_source.check(spark, tmp_path)
