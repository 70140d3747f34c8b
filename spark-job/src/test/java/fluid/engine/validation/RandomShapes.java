package fluid.engine.validation;

import static java.util.stream.Collectors.joining;

import fluid.testing.Dice;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A small graph and shapes of all of SHACL Core, both in Turtle, that a seed names for good. */
final class RandomShapes {
  private static final List<String> NODES = IntStream.range(0, 10).mapToObj(n -> ":n" + n).toList();
  private static final List<String> PREDICATES = List.of(":p", ":q", ":r");
  private static final List<String> CLASSES = List.of(":A", ":B", ":C", ":D");
  private static final List<String> LITERALS =
      List.of(
          "1",
          "2",
          "10",
          "2.5",
          "1.0E1",
          "true",
          "'a'",
          "'Abc'",
          "'a'@en",
          "'b'@en",
          "'c'@en-gb",
          "'ab'@de",
          "'x'^^xsd:integer",
          "'2020-02-02'^^xsd:date");

  private static final List<String> QUERIES =
      List.of(
          "SELECT $this ?value { $this <p> ?value FILTER NOT EXISTS { ?value <q> ?any } }",
          "SELECT $this ?value { $this <p> ?same . ?value <p> ?same FILTER (?value != $this) }",
          "SELECT $this ?value { $this <q>/<r>* ?value . ?value a <A> }",
          "SELECT $this ?value { { $this <p> ?x } UNION { ?x <r> $this } OPTIONAL { ?x <q> ?value } FILTER BOUND(?value) }",
          "SELECT $this ?value { $this ?any ?value . ?value ?back $this }",
          "SELECT $this ?value { $this <r> ?other . ?value a <B> FILTER NOT EXISTS { ?value <p> ?other } }");

  private final Dice dice;
  private final boolean recursive;
  private final List<String> shapes = new ArrayList<>();

  /**
   * @param recursive whether to add what Jena does not evaluate: shapes that refer to themselves
   */
  RandomShapes(long seed, boolean recursive) {
    dice = new Dice(seed);
    this.recursive = recursive;
  }

  String data() {
    StringBuilder text = new StringBuilder(":B rdfs:subClassOf :A . :C rdfs:subClassOf :B .\n");
    for (int triple = 0; triple < 70; triple++) {
      String subject = dice.oneIn(5) ? ":n0" : dice.pick(NODES);
      text.append(
              dice.oneIn(4)
                  ? subject + " a " + dice.pick(CLASSES)
                  : subject + " " + dice.pick(PREDICATES) + " " + term())
          .append(" .\n");
    }
    return text.toString();
  }

  String shapes() {
    for (int shape = 0; shape < 40; shape++) {
      String target =
          dice.pick(
              List.of(
                  "sh:targetClass " + dice.pick(CLASSES),
                  "sh:targetNode :absent, " + term(),
                  "sh:targetSubjectsOf :p",
                  "sh:targetObjectsOf :q"));
      String shapeName = shape(2, dice.oneIn(2));
      shapes.add(shapeName + " " + target + " .");
    }
    for (int shape = 0; recursive && shape < 3; shape++) {
      shapes.add(
          ":R%s sh:targetClass :A ; sh:property [ sh:path %s ; sh:or ( :R%s %s ) ], [ sh:path :p ; sh:qualifiedValueShape :R%s ; sh:qualifiedMinCount %s ] ."
              .formatted(
                  shape,
                  path(1),
                  dice.between(0, 2),
                  shape(0, false),
                  dice.between(0, 2),
                  dice.between(0, 1)));
    }
    return String.join("\n", shapes);
  }

  /** Like an exported profile: one shape with many properties, and lists of small operands. */
  String wideShape() {
    shapes.add(":Wide sh:targetClass :A, :D ; sh:targetObjectsOf :r .");
    for (int property = 0; property < 150; property++) {
      String operands =
          Stream.generate(this::operand).limit(dice.between(1, 4)).collect(joining(" "));
      String constraint =
          dice.pick(
              List.of(
                  "sh:or ( " + operands + " )",
                  "sh:or ( " + operands + " ), ( " + operand() + " ) ; sh:minCount 1",
                  "sh:and ( " + operands + " )",
                  "sh:xone ( " + operands + " )",
                  "sh:not " + operand(),
                  "sh:qualifiedValueShape " + operand() + " ; sh:qualifiedMinCount 2",
                  "sh:maxCount 1"));
      shapes.add(
          ":Wide sh:property :P%1$s . :P%1$s sh:path %2$s ; %3$s ."
              .formatted(property, dice.oneIn(10) ? ":absent" : dice.pick(PREDICATES), constraint));
    }
    return String.join("\n", shapes);
  }

  private String operand() {
    return dice.pick(
        List.of(
            "[ sh:nodeKind sh:IRI ]",
            "[ sh:nodeKind sh:Literal ]",
            "[ sh:class %s ]".formatted(dice.pick(CLASSES)),
            "[ sh:in ( %s %s ) ]".formatted(term(), term()),
            "[ sh:nodeKind sh:IRI ; sh:class %s ]".formatted(dice.pick(CLASSES)),
            "[ sh:datatype xsd:integer ]"));
  }

  private String shape(int depth, boolean withPath) {
    int number = shapes.size();
    shapes.add("");
    String own =
        withPath
            ? "sh:path "
                + path(dice.between(0, 2))
                + " ; "
                + (dice.oneIn(2) ? ofValues(depth) : ofNode(depth, true))
            : dice.oneIn(8) ? ofSubject(depth) : ofNode(depth, false);
    shapes.set(number, ":S" + number + " " + own + " .");
    return ":S" + number;
  }

  private String ofSubject(int depth) {
    return dice.oneIn(2)
        ? "sh:closed true ; sh:ignoredProperties ( rdf:type :p ) ; sh:property "
            + shape(depth, true)
        : "sh:sparql [ sh:select '%s' ]"
            .formatted(dice.pick(QUERIES).replaceAll("<(\\w)>", "<http://e/$1>"));
  }

  private String ofValues(int depth) {
    return switch (dice.between(0, 5)) {
      case 0 -> "sh:minCount " + dice.between(1, 3);
      case 1 -> "sh:maxCount " + dice.between(0, 3);
      case 2 -> "sh:uniqueLang true";
      case 3 -> dice.pick(List.of("sh:lessThan ", "sh:lessThanOrEquals ")) + dice.pick(PREDICATES);
      default ->
          "sh:qualifiedValueShape %s ; sh:qualified%sCount %s"
              .formatted(
                  shape(Math.max(0, depth - 1), false),
                  dice.pick(List.of("Min", "Max")),
                  dice.between(1, 2));
    };
  }

  private String ofNode(int depth, boolean withPath) {
    return switch (dice.between(depth > 0 && dice.oneIn(2) ? 10 : 0, depth > 0 ? 13 : 9)) {
      case 0 -> "sh:class " + dice.pick(CLASSES);
      case 1 ->
          "sh:datatype "
              + dice.pick(List.of("xsd:integer", "xsd:string", "xsd:date", "rdf:langString"));
      case 2 -> "sh:nodeKind " + dice.pick(List.of("sh:IRI", "sh:Literal", "sh:BlankNodeOrIRI"));
      case 3 ->
          dice.pick(
                  List.of(
                      "sh:minInclusive ",
                      "sh:minExclusive ",
                      "sh:maxInclusive ",
                      "sh:maxExclusive "))
              + dice.between(1, 3);
      case 4 -> dice.pick(List.of("sh:minLength ", "sh:maxLength ")) + dice.between(1, 3);
      case 5 -> "sh:pattern '^a|1$' ; sh:flags 'i'";
      case 6 -> "sh:languageIn ( 'en' )";
      case 7 -> "sh:in ( %s %s %s )".formatted(term(), term(), term());
      case 8 -> "sh:hasValue " + term();
      case 9 -> dice.pick(List.of("sh:equals ", "sh:disjoint ")) + dice.pick(PREDICATES);
      case 10 -> "sh:node " + shape(depth - 1, false);
      case 11 -> "sh:not " + shape(depth - 1, dice.oneIn(2));
      case 12 -> property(shape(depth - 1, true), withPath);
      default ->
          "%s ( %s %s )"
              .formatted(
                  dice.pick(List.of("sh:and", "sh:or", "sh:xone")),
                  shape(depth - 1, true),
                  shape(depth - 1, false));
    };
  }

  /**
   * Jena checks the property of a property shape on the wrong nodes, unless both are properties.
   */
  private String property(String inner, boolean withPath) {
    if (withPath && !recursive) {
      return "sh:node [ sh:property " + inner + " ]";
    }
    return "sh:property " + (dice.oneIn(2) ? inner : "[ sh:path :q ; sh:property " + inner + " ]");
  }

  private String path(int depth) {
    return switch (depth == 0 ? 0 : dice.between(0, 3)) {
      case 0 -> dice.pick(PREDICATES);
      case 1 -> "( %s %s )".formatted(path(depth - 1), path(depth - 1));
      case 2 -> "[ sh:alternativePath ( %s %s ) ]".formatted(path(depth - 1), path(depth - 1));
      default ->
          "[ sh:%sPath %s ]"
              .formatted(
                  dice.pick(List.of("inverse", "zeroOrMore", "oneOrMore", "zeroOrOne")),
                  path(depth - 1));
    };
  }

  private String term() {
    return dice.pick(dice.oneIn(2) ? NODES : LITERALS);
  }
}
