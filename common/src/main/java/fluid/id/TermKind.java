package fluid.id;

/** The kinds of RDF term. The code of each is stored in the two lowest bits of a term id. */
public enum TermKind {
  IRI(0),
  BLANK(1),
  LITERAL(2),
  /** An RDF 1.2 triple term, which is treated as a literal. */
  TRIPLE(3);

  /** The bits of an id's low half that hold the code. */
  public static final int MASK = 3;

  final int code;

  TermKind(int code) {
    this.code = code;
  }

  /** Whether this is an IRI or a blank node. */
  public boolean isResource() {
    return isResource(code);
  }

  /** Whether the term id with this low half is that of an IRI or a blank node. */
  public static boolean isResource(long lo) {
    return (lo & 2) == 0;
  }

  /** Whether the term id with this low half is of this kind. */
  public boolean matches(long lo) {
    return (lo & MASK) == code;
  }
}
