package fluid.profile.reference;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import fluid.id.Id;
import fluid.id.TermKind;
import fluid.profile.result.ProfileTables.DegreeRow;
import fluid.profile.result.ProfileTables.LinkHostRow;
import fluid.profile.result.ProfileTables.NamespaceRow;
import fluid.profile.result.ProfileTables.TypeHostRow;
import fluid.profile.statistics.Degrees;
import fluid.profile.statistics.DistinctValue;
import fluid.profile.statistics.PropertyStatistics;
import fluid.profile.statistics.ValueForm;
import fluid.read.term.TextTerm;
import fluid.reference.Node;
import fluid.reference.ReferenceGraph;
import fluid.reference.Statement;
import fluid.reference.Triple;
import fluid.render.Namespaces;
import fluid.value.Hosts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The statistics of values, and the tables of namespaces, hosts and degrees. */
final class ProfileValues {
  private final ProfiledGraph profiled;
  private final ReferenceGraph graph;
  private final Set<String> described = new HashSet<>();
  private final Map<Node, DistinctValue> values = new HashMap<>();
  private final DistinctValue.Literals literals = new DistinctValue.Literals();

  private record Pair(@Nullable String term, String text) {}

  ProfileValues(ProfiledGraph profiled, ReferenceGraph graph) {
    this.profiled = profiled;
    this.graph = graph;
    profiled.objects().keySet().forEach(subject -> described.add(namespace(subject)));
    described.remove("");
  }

  /** Adds the values to the statistics of each property. */
  void addTo(ProfileCounts counts) {
    Map<Pair, Map<Node, Long>> triples = new HashMap<>();
    links()
        .forEach(
            triple -> {
              for (String type : profiled.types(triple.subject())) {
                if (!counts.isDetailed(type)) {
                  continue;
                }
                triples
                    .computeIfAbsent(
                        new Pair(type, triple.predicate().text()), unused -> new HashMap<>())
                    .merge(triple.object(), 1L, Long::sum);
              }
            });
    triples.forEach(
        (property, objects) -> {
          PropertyStatistics.Values statistics =
              counts.property(property.term(), property.text()).values();
          objects.forEach(
              (object, times) ->
                  statistics.add(values.computeIfAbsent(object, this::describe), times));
        });
  }

  List<TypeHostRow> typeHosts() {
    Map<Node, Set<String>> hosts = new HashMap<>();
    for (Statement statement : graph.statements()) {
      String host = Hosts.of(statement.source().text());
      if (host != null) {
        hosts.computeIfAbsent(statement.triple().subject(), unused -> new HashSet<>()).add(host);
      }
    }
    return count(
        hosts.entrySet().stream()
            .flatMap(own -> own.getValue().stream().flatMap(host -> withTypes(own.getKey(), host))),
        (pair, instances) -> new TypeHostRow(pair.term(), pair.text(), instances));
  }

  List<NamespaceRow> typeNamespaces() {
    return count(
        profiled.objects().keySet().stream()
            .flatMap(subject -> withTypes(subject, namespace(subject))),
        (pair, instances) -> new NamespaceRow(pair.term(), pair.text(), instances));
  }

  List<LinkHostRow> linkHosts() {
    return count(
        links()
            .map(
                triple ->
                    new Pair(
                        triple.predicate().text(),
                        requireNonNullElse(Hosts.of(triple.object().text()), ""))),
        (pair, triples) -> new LinkHostRow(requireNonNull(pair.term()), pair.text(), triples));
  }

  List<DegreeRow> degrees() {
    List<DegreeRow> rows =
        new ArrayList<>(
            degrees(DegreeRow.Role.SUBJECT, graph.triples().stream().map(Triple::subject)));
    rows.addAll(
        degrees(DegreeRow.Role.OBJECT, links().map(Triple::object).filter(Node::isResource)));
    return rows;
  }

  private static List<DegreeRow> degrees(DegreeRow.Role role, Stream<Node> terms) {
    return Degrees.rows(role, terms.map(term -> new Degrees.Degree(term.id(), 1, term.text())));
  }

  /** A row for each distinct pair that has a text. */
  private static <R> List<R> count(Stream<Pair> pairs, BiFunction<Pair, Long, R> row) {
    return pairs
        .filter(pair -> !pair.text().isEmpty())
        .collect(groupingBy(pair -> pair, Collectors.counting()))
        .entrySet()
        .stream()
        .map(count -> row.apply(count.getKey(), count.getValue()))
        .toList();
  }

  private Stream<Pair> withTypes(Node subject, String text) {
    return profiled.types(subject).stream().map(type -> new Pair(type, text));
  }

  /** All triples but those of {@code rdf:type}. */
  private Stream<Triple> links() {
    return graph.triples().stream().filter(triple -> !triple.isType());
  }

  private DistinctValue describe(Node object) {
    Id id = object.id();
    if (TermKind.LITERAL.matches(id.lo())) {
      return literals.of(
          id, new TextTerm(TermKind.LITERAL, object.text()), profiled.value(object).validity());
    } else if (!TermKind.IRI.matches(id.lo())) {
      return DistinctValue.of(id, ValueForm.OTHER);
    } else if (profiled.objects().containsKey(object)) {
      return DistinctValue.of(id, ValueForm.DESCRIBED);
    }
    return DistinctValue.of(
        id, described.contains(namespace(object)) ? ValueForm.DANGLING : ValueForm.EXTERNAL);
  }

  private static String namespace(Node term) {
    return Namespaces.of(term.text());
  }
}
