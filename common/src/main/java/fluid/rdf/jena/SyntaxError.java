package fluid.rdf.jena;

/** Carries a fault and its place out of Jena's parsers. */
final class SyntaxError extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int LONGEST = 300;

  final String reason;

  /** From 1; less if it is not known. */
  final long line;

  /** A column below 1 is not known. */
  SyntaxError(String reason, long line, long column) {
    super(reason);
    String oneLine = reason.substring(0, Math.min(reason.length(), LONGEST)).replaceAll("\\R", " ");
    this.reason =
        column > 0 ? oneLine.replaceAll("\\.$", "") + " (column " + column + ")" : oneLine;
    this.line = line;
  }
}
