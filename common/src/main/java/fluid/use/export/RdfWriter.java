package fluid.use.export;

import fluid.use.export.Value.Description;
import fluid.use.export.Value.Iri;

/** Streams RDF in one syntax. A subject may be described more than once. */
public interface RdfWriter {
  /** How much text is gathered before it is passed on. */
  int BATCH = 1 << 16;

  void write(Iri subject, Description description);

  void finish();
}
