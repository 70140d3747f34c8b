package fluid.option;

/** Where a blank node label means one node. */
public enum BlankNodeScope {
  /** Within a file, or an entry of an archive. */
  FILE,
  /** In all files. */
  GLOBAL,
  /** Under one graph name of one file. */
  GRAPH
}
