package fluid.option;

/** The values of {@code --engine}. */
public enum EngineKind {
  SPARK,
  SEQUENTIAL
}
