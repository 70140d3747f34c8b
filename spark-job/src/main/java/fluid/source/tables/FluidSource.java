package fluid.source.tables;

import java.util.HashMap;
import java.util.Map;
import org.apache.spark.sql.SQLContext;
import org.apache.spark.sql.sources.BaseRelation;
import org.apache.spark.sql.sources.DataSourceRegister;
import org.apache.spark.sql.sources.RelationProvider;
import scala.Tuple2;

/** {@code spark.read.format("fluid")}: a table of a summary or profile, or a query's answer. */
public final class FluidSource implements RelationProvider, DataSourceRegister {
  static final String NAME = "fluid";

  @Override
  public String shortName() {
    return NAME;
  }

  @Override
  public BaseRelation createRelation(
      SQLContext context, scala.collection.immutable.Map<String, String> parameters) {
    Map<String, String> options = new HashMap<>();
    // Scala's converters differ between the versions that Spark 3.5 and 4 bring.
    for (var entries = parameters.iterator(); entries.hasNext(); ) {
      Tuple2<String, String> entry = entries.next();
      options.put(entry._1(), entry._2());
    }
    return new ResultRelation(context, new TableRequest(context.sparkSession(), options));
  }
}
