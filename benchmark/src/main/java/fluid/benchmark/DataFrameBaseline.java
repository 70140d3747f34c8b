package fluid.benchmark;

import static fluid.benchmark.Baseline.ROUNDS;
import static fluid.benchmark.Baseline.TYPE;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.collect_set;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.sort_array;
import static org.apache.spark.sql.functions.when;
import static org.apache.spark.sql.functions.xxhash64;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.riot.tokens.Token;
import org.apache.jena.riot.tokens.Tokenizer;
import org.apache.jena.riot.tokens.TokenizerText;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** Three models as a Spark user would write them, with DataFrames and Jena's tokenizer. */
final class DataFrameBaseline {
  private static final int CORES = Runtime.getRuntime().availableProcessors();

  private DataFrameBaseline() {}

  static long countLines(String file) {
    return spark().read().text(file).count();
  }

  static SparkSession spark() {
    SparkSession spark =
        SparkSession.builder()
            .master("local[*]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.sql.shuffle.partitions", 4L * CORES)
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .getOrCreate();
    spark.sparkContext().setLogLevel("ERROR");
    return spark;
  }

  static long summarize(String model, String file, String output) {
    SparkSession spark = spark();
    StructType schema = StructType.fromDDL("s string, p string, o string");
    Dataset<Row> triples =
        spark
            .read()
            .textFile(file)
            .flatMap((FlatMapFunction<String, Row>) DataFrameBaseline::parse, Encoders.row(schema))
            .select(
                xxhash64(col("s")).as("s"),
                xxhash64(col("p")).as("p"),
                xxhash64(col("o")).as("o"),
                col("p").equalTo(TYPE).as("isType"));
    Dataset<Row> vertices;
    if (model.equals("attribute-collection")) {
      vertices = triples.groupBy("s").agg(setHash(when(not(col("isType")), col("p"))).as("c"));
    } else if (model.equals("schemex")) {
      triples = triples.cache();
      Dataset<Row> types =
          triples
              .where("isType")
              .groupBy("s")
              .agg(setHash(col("o")).as("t"))
              .select(col("s").as("v"), col("t"));
      vertices =
          triples
              .join(types, col("o").equalTo(col("v")), "left")
              .groupBy("s")
              .agg(
                  xxhash64(
                          setHash(when(col("isType"), col("o"))),
                          setHash(when(not(col("isType")), xxhash64(col("p"), col("t")))))
                      .as("c"));
    } else {
      triples = triples.select("s", "p", "o").repartition(col("o")).cache();
      vertices = triples.groupBy("s").agg(setHash(col("p")).as("c"));
      for (int round = 1; round < ROUNDS; round++) {
        vertices =
            triples
                .join(
                    vertices.toDF("v", "t").localCheckpoint().hint("shuffle_hash"),
                    col("o").equalTo(col("v")),
                    "left")
                .groupBy("s")
                .agg(setHash(xxhash64(col("p"), col("t"))).as("c"));
      }
    }
    vertices.groupBy("c").count().write().mode("overwrite").parquet(output);
    return spark.read().parquet(output).count();
  }

  private static Column setHash(Column element) {
    return xxhash64(sort_array(collect_set(element)));
  }

  private static Iterator<Row> parse(String line) {
    try {
      Tokenizer tokens = tokens(line);
      return List.of(
              RowFactory.create(term(tokens.next()), term(tokens.next()), term(tokens.next())))
          .iterator();
    } catch (RuntimeException invalidLine) {
      return Collections.emptyIterator();
    }
  }

  static Tokenizer tokens(String line) {
    return TokenizerText.create()
        .fromString(line)
        .errorHandler(ErrorHandlerFactory.errorHandlerNoWarnings)
        .build();
  }

  private static String term(Token token) {
    return token.getImage2() == null && token.getSubToken2() == null
        ? token.getImage()
        : token.toString();
  }
}
