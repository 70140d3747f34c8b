package fluid.source.rdf;

import java.util.Set;
import java.util.function.Supplier;
import org.apache.spark.rdd.RDD;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SQLContext;
import org.apache.spark.sql.connector.catalog.SupportsRead;
import org.apache.spark.sql.connector.catalog.TableCapability;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.connector.read.ScanBuilder;
import org.apache.spark.sql.connector.read.SupportsPushDownFilters;
import org.apache.spark.sql.connector.read.SupportsPushDownRequiredColumns;
import org.apache.spark.sql.connector.read.V1Scan;
import org.apache.spark.sql.sources.BaseRelation;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.sources.TableScan;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.jspecify.annotations.Nullable;

/**
 * Shows an {@link RdfRelation} through Spark's second interface for data sources. Before a write,
 * Spark asks only for the capabilities, so the relation is made when it is first needed.
 */
final class RdfTable implements SupportsRead {
  private final Supplier<RdfRelation> opener;
  private @Nullable RdfRelation relation;

  RdfTable(Supplier<RdfRelation> opener) {
    this.opener = opener;
  }

  @Override
  public String name() {
    return RdfSource.NAME;
  }

  @Override
  public Set<TableCapability> capabilities() {
    return Set.of(TableCapability.BATCH_READ);
  }

  @Override
  @SuppressWarnings("deprecation") // Abstract in Spark 3.5.
  public StructType schema() {
    return relation().schema();
  }

  @Override
  public ScanBuilder newScanBuilder(CaseInsensitiveStringMap options) {
    return new Builder(relation());
  }

  private synchronized RdfRelation relation() {
    if (relation == null) {
      relation = opener.get();
    }
    return relation;
  }

  private static final class Builder
      implements SupportsPushDownFilters, SupportsPushDownRequiredColumns {
    private final RdfRelation whole;
    private StructType columns;
    private Filter[] filters = {};

    Builder(RdfRelation whole) {
      this.whole = whole;
      columns = whole.schema();
    }

    /** Spark checks all filters again, and so decides on the corrupt records. */
    @Override
    public Filter[] pushFilters(Filter[] all) {
      filters = PredicateFilter.understood(all);
      return all;
    }

    @Override
    public Filter[] pushedFilters() {
      return filters;
    }

    @Override
    public void pruneColumns(StructType required) {
      columns = required;
    }

    @Override
    public Scan build() {
      return new Narrowed(whole, columns, filters);
    }
  }

  private static final class Narrowed extends BaseRelation implements V1Scan, TableScan {
    private final RdfRelation whole;
    private final StructType columns;
    private final Filter[] filters;

    Narrowed(RdfRelation whole, StructType columns, Filter[] filters) {
      this.whole = whole;
      this.columns = columns;
      this.filters = filters;
    }

    @Override
    public StructType readSchema() {
      return columns;
    }

    @Override
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Spark's signature.
    public <T extends BaseRelation & TableScan> T toV1TableScan(SQLContext context) {
      return (T) this;
    }

    @Override
    public SQLContext sqlContext() {
      return whole.sqlContext();
    }

    @Override
    public StructType schema() {
      return columns;
    }

    @Override
    public boolean needConversion() {
      return whole.needConversion();
    }

    @Override
    public RDD<Row> buildScan() {
      return whole.buildScan(columns.fieldNames(), filters);
    }

    @Override
    public String toString() {
      return whole.toString();
    }
  }
}
