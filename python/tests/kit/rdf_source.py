"""Uses the data source rdf from Python and SQL, so that each version of Spark gets one check."""

import gzip
from pathlib import Path


def check(spark, folder: Path):
    quads, turtle = str(folder / "a.nq.gz"), str(folder / "b.ttl")
    Path(quads).write_bytes(gzip.compress('_:x <ex:p> "é"@fr <ex:g> .\n_:x <ex:p>\n'.encode()))
    Path(turtle).write_text("PREFIX : <ex:> _:x :p 1 ; :q _:x .")

    triples = spark.read.format("rdf").load([quads, turtle])
    found = triples.where(triples.predicate == "ex:p").select("subject", "value", "graph")
    assert _rows(found) == [("_:f1_x", "é", "ex:g"), ("_:f2_x", "1", None)]
    by_predicate = triples.groupBy("predicate").count()
    assert dict(by_predicate.collect()) == {"ex:p": 2, "ex:q": 1, None: 1}
    corrupt = triples.select("_corrupt_record").dropna()
    assert _rows(corrupt) == [("_:x <ex:p>",)]

    out = str(folder / "out")
    triples.dropna(subset="subject").repartition(3).write.format("rdf").save(out)
    for create, drop in ("TEMPORARY VIEW", "VIEW"), ("TABLE", "TABLE"):
        spark.sql(f"CREATE {create} rdf_check USING rdf OPTIONS (path '{out}', mode 'FAILFAST')")
        counts = "SELECT subject, count(*) FROM rdf_check WHERE predicate LIKE 'ex:%' GROUP BY 1"
        assert _rows(spark.sql(counts)) == [("_:f1_f1_x", 1), ("_:f1_f2_x", 2)]
        spark.sql(f"DROP {drop} rdf_check")


def _rows(frame):
    return sorted(map(tuple, frame.collect()))
