"""Triples from pandas and rdflib, and exports as rdflib graphs."""

import subprocess
import sys

import pandas
import pytest
import rdflib
from rdflib import BNode, Literal, URIRef

import fluid_rdf
from fluid_rdf import FluidError, UsageError
from fluid_rdf._triples import as_dataframe, as_graph

P = URIRef("ex:p")


def column(frame, name):
    return sorted(row[name] for row in frame.collect())


def summarized(spark, data):
    frame = as_dataframe(spark, data)
    options = {"payload": "members,sources", "vertices": "all", "engine": "sequential"}
    with fluid_rdf.summarize(frame, "PC", **options) as summary:
        return column(summary.members, "vertex"), set(column(summary.sources, "source"))


def test_rdflib_terms_get_the_spelling_of_the_tables(spark):
    spelled = {
        URIRef("ex:a b>\\"): "ex:a b>\\",
        BNode("a b"): "_:a_20_b",
        BNode("a_20_b"): "_:a_5f_20_5f_b",
        Literal('two\n"lines" \\ é', lang="EN"): '"two\\n\\"lines\\" \\\\ é"@en',
        Literal("ex:text", datatype=rdflib.XSD.string): '"ex:text"',
        Literal(5): f'"5"^^<{rdflib.XSD.integer}>',
    }
    data = rdflib.Dataset()
    data.add((P, P, P))
    for term in spelled:
        data.add((P, P, term, URIRef("ex:g")))

    vertices, sources = summarized(spark, data)

    assert vertices == sorted(["ex:p", *spelled.values()])
    assert sources == {"ex:g", "urn:fluid:dataset"}
    one_graph = as_dataframe(spark, data.graph(URIRef("ex:g")))
    assert [row.graph for row in one_graph.collect()] == [None] * len(spelled)
    assert as_dataframe(spark, rdflib.Graph()).collect() == []


def test_pandas_cells_are_text_or_rdflib_terms(spark):
    frame = pandas.DataFrame(
        [("<ex:a>", P, Literal("ex:b"), "ex:g", 1), ("_:c", "ex:p", '"d"@en', float("nan"), 2)],
        columns=["S", "p", "Object", "graph", "other"],
    )

    vertices, sources = summarized(spark, frame)

    assert vertices == ['"d"@en', '"ex:b"', "_:c", "ex:a"]
    assert sources == {"ex:g", "urn:fluid:dataset"}


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ({"s": ["ex:a"], "p": ["ex:p"]}, "Its columns are s, p"),
        ({"s": ["ex:a"], "p": ["ex:p"], "o": [5]}, "in row 0 of the pandas DataFrame is 5"),
        ({"s": [rdflib.Variable("x")], "p": [P], "o": [P]}, "no IRI, blank node or literal"),
        ({"s": [P], "S": [P], "p": [P], "o": [P]}, "several columns named s"),
    ],
)
def test_a_frame_that_holds_no_triples_is_refused(cells, message):
    with pytest.raises(UsageError, match=message):
        as_dataframe(None, pandas.DataFrame(cells))


def test_an_export_becomes_a_graph():
    assert list(as_graph('<ex:p> <ex:p> "é" .', "ntriples")) == [(P, P, Literal("é"))]
    assert list(as_graph("@prefix : <ex:> . :p :p 1 .", "shacl")) == [(P, P, Literal(1))]
    with pytest.raises(UsageError, match="not 'dot'"):
        as_graph("digraph {}", "dot")
    for syntax in ("ntriples", "turtle"):
        with pytest.raises(FluidError, match="Export it to a file"):
            as_graph("<ex:p> <ex:p> <<( <ex:p> <ex:p> <ex:p> )>> .", syntax)


def test_both_libraries_are_optional():
    program = """
import sys
sys.modules["pandas"] = sys.modules["rdflib"] = None
from fluid_rdf._triples import as_dataframe, as_graph
assert as_dataframe(None, "a.nt") is None
as_graph("", "turtle")
"""
    ended = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert ended.stderr.endswith("UsageError: This needs rdflib. Run: pip install rdflib\n")
