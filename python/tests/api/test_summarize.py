"""Making, saving and opening summaries from Python."""

import gc
import json
from pathlib import Path

import pandas
import pytest
import rdflib

import fluid_rdf
from fluid_rdf import EXAMPLE, FluidError, UsageError

pytestmark = pytest.mark.usefixtures("spark")

TYPE = "http://www.w3.org/1999/02/22-rdf-syntax-ns#type"
TRIPLE = "subject string, predicate string, object string"


def rows(frame):
    return sorted(map(tuple, frame.collect()))


def quickly(data=EXAMPLE, model="schemex", **options):
    return fluid_rdf.summarize(data, model, engine="sequential", **options)


@pytest.mark.only("classic")
def test_the_session_has_our_settings_where_the_user_has_none(spark):
    assert fluid_rdf.session() is spark
    assert spark.conf.get("spark.kryo.registrator") == "fluid.engine.KryoClasses"
    assert spark.conf.get("spark.shuffle.file.buffer") == "48k"
    assert spark.conf.get("spark.driver.memory") == "1500m"


def test_tables_are_dataframes():
    glob = Path(EXAMPLE).parent / "archipelago.n[q]"
    payload = ["members", "sources"]
    with fluid_rdf.summarize(glob, model="schemex", payload=payload) as summary:
        assert summary.classes.columns == ["class_id", "count", "types", "properties"]
        assert summary.classes.count() == summary.class_count
        assert summary.members.count() == summary.vertex_count
        assert summary.manifest["statements"] == summary.statement_count
        with quickly(payload="members,sources") as reference:
            assert summary.tables == reference.tables
            assert rows(summary.members) == rows(reference.members)
            assert rows(summary.sources) == rows(reference.sources)
            assert summary.structure.count() == reference.structure.count()
    with pytest.raises(UsageError, match="was closed"):
        summary.table("classes")


@pytest.mark.only("classic")
def test_closing_frees_the_tables(spark):
    def cached():
        return set(spark.sparkContext._jsc.getPersistentRDDs())

    before = cached()
    with quickly():
        assert cached() - before
    assert not cached() - before


def test_a_dataframe_of_triples(spark):
    triples = [("ex:a", "ex:p", "ex:b"), ("ex:b", "ex:p", '"é"'), ("ex:c", "ex:q", "ex:a")]
    frame = spark.createDataFrame(triples, TRIPLE).cache()

    summary = fluid_rdf.summarize(frame, "PC")

    assert rows(summary.classes.select("properties", "count")) == [(["ex:p"], 2), (["ex:q"], 1)]
    assert frame.storageLevel.useMemory
    frame.unpersist()


def test_triples_from_pandas_and_rdflib():
    table = pandas.DataFrame({"subject": ["ex:a"], "predicate": [TYPE], "object": ["ex:T"]})
    graph = rdflib.Graph().parse(data="<ex:a> a <ex:T> .")

    assert rows(quickly(table).classes) == rows(quickly(graph).classes) != []
    assert fluid_rdf.profile(graph, engine="sequential").totals["types"] == 1


def test_a_table_outlives_its_summary_and_then_leaves_no_view(spark):
    def views_after_a_call():
        gc.collect()
        fluid_rdf.clear_cache()
        return {row.viewName for row in spark.sql("SHOW VIEWS").collect()}

    before = views_after_a_call()
    derived = quickly(model="top").classes.select("count")
    quickly(model="top").classes.createTempView("mine")
    views_after_a_call()
    assert rows(derived) == rows(spark.sql("SELECT count FROM mine")) != []

    del derived
    assert views_after_a_call() - before == {"mine"}


def test_notices_reach_the_client(tmp_path, caplog):
    (tmp_path / "a.nt").write_text("<ex:a> <ex:p> <ex:b> .\n" * 20 + "<ex:a> oops\n")

    assert quickly(tmp_path).table("rejected").count() == 1
    assert "Skipped 1 line" in caplog.text


@pytest.mark.parametrize("table_format", ["parquet", "csv"])
def test_a_saved_summary_loads_again(tmp_path, table_format):
    with quickly() as summary:
        summary.save(tmp_path, format=table_format)
        with pytest.raises(UsageError, match="overwrite"):
            summary.save(tmp_path)
        saved = summary.save(tmp_path, format=table_format, overwrite=True)
        expected = rows(summary.classes)

    assert rows(saved.classes) == rows(fluid_rdf.load(tmp_path).classes) == expected
    assert any((tmp_path / "schemex/classes").glob(f"*.{table_format}"))


def test_every_option_reaches_the_run(tmp_path):
    data, vocabulary = tmp_path / "data", tmp_path / "vocabulary.nt"
    data.write_text('_:a <http://t/p> "é" .\n', encoding="latin-1")
    vocabulary.write_text("<http://t/p> <http://www.w3.org/2000/01/rdf-schema#domain> <t:C> .\n")
    stored = {
        "inference": "inside",
        "vertices": "all",
        "structure": False,
        "prefixes": {"t": "http://t/"},
        "blank_nodes": "global",
        "strict": True,
        "encoding": "ISO-8859-1",
        "input_format": "ntriples",
    }
    others = {"k": 3, "labels": "t:p", "payload": "members", "vocabulary": vocabulary}

    made = quickly([data], "tran", output=tmp_path / "out", format="json", **stored, **others)

    manifest = json.loads((tmp_path / "out/tran/summary.json").read_text())
    assert {key: manifest["options"][key] for key in stored} == stored
    assert manifest["tables"]["members"]["format"] == "json"
    assert made.relation == "(top, id_{<http://t/p>}, top)^3"
    assert rows(made.members.select("vertex")) == [('"é"',), ("_:a",), ("t:C",)]
    with pytest.raises(FluidError, match="max-rounds"):
        quickly(model="(top, id, top)^*", max_rounds=1)
    with pytest.raises(FluidError, match="max-inferred"):
        quickly(model="abstat", max_inferred=1)


def test_several_models_keep_their_order():
    made = fluid_rdf.summarize_all(EXAMPLE, ["semsets", "one=top"], engine="sequential", k=None)

    assert list(made) == ["semsets", "one"]
    assert made["one"].class_count == 1 < made["semsets"].class_count


def test_analyze_gives_plain_numbers(tmp_path):
    figures = fluid_rdf.analyze(EXAMPLE, output=tmp_path)

    assert figures.items() <= json.loads((tmp_path / "analysis.json").read_text()).items()
    assert figures["subclass_triples"] == Path(EXAMPLE).read_text().count("#subClassOf>")


def test_jupyter_shows_the_largest_classes_as_text(spark):
    triples = [(f"ex:{n}", f"ex:p{n}", "ex:o") for n in range(12)]
    triples += [(vertex, TYPE, '"<script>alert(1)</script>"') for vertex in ("ex:a", "ex:b")]

    html = quickly(spark.createDataFrame(triples, TRIPLE))._repr_html_()

    first_row = html.split("<tr>")[2]
    assert "<td>2</td>" in first_row
    assert "&lt;script&gt;" in first_row
    assert "<script" not in html
    assert "The largest 10 of 13 classes." in html


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: quickly("missing.nt"), "missing.nt"),
        (lambda: quickly(42), "Expected a string, but got 42"),
        (lambda: quickly(model="schemx"), "schemex"),
        (lambda: quickly(payloads="members"), r"no option payloads\. Did you mean payload\?"),
        (lambda: quickly(k="3"), "k: Expected a whole number"),
        (lambda: quickly(k=2**31), "--k must be from 1 to"),
        (lambda: quickly(k=2**63), "k: The number 9223372036854775808 is too large"),
        (lambda: quickly(strict="no"), "strict: Expected True or False"),
        (lambda: quickly(prefixes="t=http://t/"), "prefixes: Expected a dictionary"),
        (lambda: quickly().members, "--payload"),
        (lambda: fluid_rdf.analyze(EXAMPLE, k=2), "no option k"),
        (lambda: fluid_rdf.load("missing"), "missing"),
    ],
)
def test_a_wrong_call_raises_a_usage_error(call, message):
    with pytest.raises(UsageError, match=message):
        call()


def test_a_failure_in_a_task_is_one_plain_sentence(tmp_path):
    (tmp_path / "cut.ttl").write_text("@prefix : <http://e/> .\n:a :p [")

    with pytest.raises(FluidError, match=r"cut\.ttl") as raised:
        fluid_rdf.summarize(tmp_path, "PC")

    assert type(raised.value) is FluidError
    assert "\tat " not in str(raised.value)
    assert raised.value.__suppress_context__
