package fluid.language.model;

/** What becomes of the RDFS vocabulary triples. */
public enum Inference {
  /** They are data like any other. */
  NONE,
  /** They leave the data, which grows by all that follows from them. */
  INSIDE,
  /** They leave the data and are stored beside the summary, to widen queries. */
  OUTSIDE
}
