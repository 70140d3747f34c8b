"""The SHACL shapes of a profile under pySHACL. The Java tests use Jena's validator."""

import random
from pathlib import Path

import pyshacl
import pytest
from rdflib import RDF, RDFS, SH, XSD, BNode, Graph, Literal, Namespace, URIRef

from kit.installed import ROOT
from kit.processes import run

E = Namespace("http://e.example/")
P31 = URIRef("http://www.wikidata.org/prop/direct/P31")
LITERALS = [
    Literal("x"),
    Literal("x", lang="en"),
    Literal("x", lang="pt-br"),
    Literal(5),
    Literal("five", datatype=XSD.integer),
    Literal("-0500-01-01", datatype=XSD.date),
    Literal("x", datatype=E.datatype),
]


def random_graph(type_property: URIRef) -> Graph:
    """Many small graphs side by side, so that one run of the command serves for all."""
    graph = Graph()
    dice = random.Random(7)
    for part in range(30):
        types = [E[f"T{part}-{i}"] for i in range(4)]
        nodes = [E[f"v{part}-{i}"] for i in range(6)] + [BNode(f"b{part}")]
        for _ in range(dice.randrange(3)):
            graph.add((dice.choice(types + nodes[-1:]), RDFS.subClassOf, dice.choice(types)))
        for _ in range(7):
            graph.add((dice.choice(nodes), type_property, dice.choice(types + nodes[-1:])))
        for _ in range(12):
            value = dice.choice([*nodes, *LITERALS])
            graph.add((dice.choice(nodes), E[dice.choice("pqr")], value))
    for city in E.rome, E.oslo:
        graph.add((city, type_property, E.City))
        graph.add((city, E.name, Literal(city[-4:])))
        graph.add((city, E.country, E.somewhere))
    graph.add((E.somewhere, type_property, E.Country))
    return graph


def shapes_of(graph: Graph, folder: Path) -> Graph:
    data, out, shapes = folder / "data.nt", folder / "out", folder / "shapes.ttl"
    graph.serialize(data, format="nt", encoding="utf-8")
    fluid = ROOT / "scripts/fluid"
    run(fluid, "profile", "--engine=sequential", "--format=json", "--output", out, data)
    run(fluid, "export", out, "--format=shacl", "--output", shapes)
    return Graph().parse(shapes)


def violations(graph: Graph, shapes: Graph) -> set:
    _, report, _ = pyshacl.validate(graph, shacl_graph=shapes)
    assert isinstance(report, Graph), report
    return {
        (report.value(result, SH.focusNode), report.value(result, SH.resultPath))
        for result in report.objects(None, SH.result)
    }


@pytest.mark.parametrize("type_property", [RDF.type, P31], ids=["rdf:type", "wdt:P31"])
def test_the_data_conforms_and_bad_values_do_not(tmp_path: Path, type_property: URIRef) -> None:
    graph = random_graph(type_property)
    shapes = shapes_of(graph, tmp_path)
    assert violations(graph, shapes) == set()

    graph.set((E.rome, E.name, Literal(5)))
    graph.set((E.oslo, E.country, Literal("Norway")))
    assert violations(graph, shapes) == {(E.rome, E.name), (E.oslo, E.country)}
