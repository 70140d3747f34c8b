package fluid.benchmark;

import static fluid.benchmark.Workloads.iri;

import java.io.IOException;
import java.util.SplittableRandom;

/** The inputs that only the profile is measured on, in proportion to the crawl. */
record ProfileWorkloads(Workloads workloads) {
  static final int MANY_TYPES = 1000;

  private static final String TYPE = " <" + Baseline.TYPE + "> ";
  private static final String LABEL = " <http://www.w3.org/2000/01/rdf-schema#label> ";
  private static final String XSD = "^^<http://www.w3.org/2001/XMLSchema#";
  private static final int TRIPLES_OF_AN_ARTICLE = 8;

  private static final String[] WORDS =
      "the of graph summary linked data Zürich university river and music county species in"
          .split(" ");

  /** Few types with the same properties on all instances. Most bytes are in long literals. */
  String regular() throws IOException {
    long articles = workloads.quads() / TRIPLES_OF_AN_ARTICLE;
    return workloads.generate(
        "regular-" + workloads.quads(),
        false,
        out -> {
          SplittableRandom random = new SplittableRandom(1);
          for (long i = 0; i < articles; i++) {
            String s = iri("article/" + i);
            String day = "%d-%02d-%02d".formatted(1900 + i % 120, 1 + i % 12, 1 + i % 28);
            out.add(s + TYPE + iri("Kind" + i % 5) + " .");
            out.add(s + LABEL + text(random, 4, i) + "@en .");
            out.add(s + ' ' + iri("abstract") + ' ' + text(random, 100, i) + "@en .");
            out.add(s + ' ' + iri("comment") + ' ' + text(random, 50, i) + " .");
            out.add(s + ' ' + iri("published") + " \"" + day + '"' + XSD + "date> .");
            out.add(s + ' ' + iri("views") + " \"" + random.nextInt() + '"' + XSD + "integer> .");
            out.add(
                s + ' ' + iri("cites") + ' ' + iri("article/" + random.nextLong(articles)) + " .");
            out.add(s + ' ' + iri("page") + ' ' + iri("page/" + i) + " .");
          }
        });
  }

  /** One subject that lists this many members, each with a predicate of its own. */
  String sequence(long members) throws IOException {
    return workloads.generate(
        "sequence-" + members,
        false,
        out -> {
          for (long i = 1; i <= members; i++) {
            String predicate = " <http://www.w3.org/1999/02/22-rdf-syntax-ns#_" + i + "> ";
            out.add(iri("list") + predicate + iri("item/" + i) + " .");
          }
        });
  }

  /**
   * 1,000 subjects with 1,000 types each, which each point to ten others.
   *
   * @param shift by how many types each subject differs from the one before
   */
  String manyTypes(int shift) throws IOException {
    return workloads.generate(
        "many-types-" + shift,
        false,
        out -> {
          for (int i = 0; i < MANY_TYPES; i++) {
            for (int type = 0; type < MANY_TYPES; type++) {
              out.add(iri("s" + i) + TYPE + iri("T" + (i * shift + type)) + " .");
            }
            for (int link = 1; link <= 10; link++) {
              out.add(
                  iri("s" + i) + ' ' + iri("p") + ' ' + iri("s" + (i + link) % MANY_TYPES) + " .");
            }
          }
        });
  }

  private static String text(SplittableRandom random, int words, long number) {
    StringBuilder text = new StringBuilder("\"");
    for (int i = 0; i < words; i++) {
      text.append(WORDS[random.nextInt(WORDS.length)]).append(' ');
    }
    return text.append(number).append('"').toString();
  }
}
