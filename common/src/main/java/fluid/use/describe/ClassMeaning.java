package fluid.use.describe;

import fluid.summary.Manifest;

/** Says in one sentence what the classes of a summary are, since they are no {@code rdfs:Class}. */
public final class ClassMeaning {
  private ClassMeaning() {}

  public static String of(Manifest manifest) {
    return "A class is a group of vertices that are alike under " + manifest.relation() + ".";
  }
}
