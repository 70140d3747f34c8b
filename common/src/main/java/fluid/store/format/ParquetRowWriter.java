package fluid.store.format;

import static org.apache.parquet.schema.LogicalTypeAnnotation.stringType;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.BINARY;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.INT64;

import fluid.store.format.ParquetChunk.Repeats;
import fluid.store.table.Column;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.output.CountingOutputStream;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.DelegatingPositionOutputStream;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;

/** Writes Parquet as Spark SQL would, without starting it. */
public final class ParquetRowWriter implements RowWriter {
  /** About what one task buffers at most. */
  private static final long ROW_GROUP_BYTES = 32 << 20;

  /** In a table with more columns, dictionaries that do not pay would crowd the heap. */
  private static final int WIDE = 20;

  /** Without this, Spark 3 refuses a date before 1582, since it cannot tell the calendar. */
  private static final Map<String, String> GREGORIAN = Map.of("org.apache.spark.version", "3.5.0");

  private final List<Column> columns;
  private final MessageType schema;
  private final ParquetFileWriter file;
  private final ParquetChunk[] chunks;
  private long rowsInGroup;

  public ParquetRowWriter(OutputStream out, List<Column> columns) throws IOException {
    this.columns = columns;
    schema = new MessageType("fluid", columns.stream().map(ParquetRowWriter::type).toList());
    file =
        new ParquetFileWriter(
            new StreamFile(out),
            schema,
            ParquetFileWriter.Mode.CREATE,
            ROW_GROUP_BYTES,
            /* maxPaddingSize= */ 0,
            /* columnIndexTruncateLength= */ Integer.MAX_VALUE,
            /* statisticsTruncateLength= */ Integer.MAX_VALUE,
            /* pageWriteChecksumEnabled= */ true);
    file.start();
    chunks = new ParquetChunk[columns.size()];
    Arrays.setAll(chunks, this::newChunk);
  }

  @Override
  public void write(@Nullable Object[] row) throws IOException {
    boolean endedPage = false;
    for (int i = 0; i < chunks.length; i++) {
      endedPage |= chunks[i].add(row[i]);
    }
    rowsInGroup++;
    if (endedPage && heldBytes() >= ROW_GROUP_BYTES) {
      endGroup();
    }
  }

  /** About how much is yet to be written to the stream. */
  public long heldBytes() {
    long bytes = 0;
    for (ParquetChunk chunk : chunks) {
      bytes += chunk.bytes();
    }
    return bytes;
  }

  @Override
  public void close() throws IOException {
    if (rowsInGroup > 0) {
      endGroup();
    }
    file.end(
        columns.stream().anyMatch(column -> column.type().isTemporal()) ? GREGORIAN : Map.of());
  }

  private void endGroup() throws IOException {
    file.startBlock(rowsInGroup);
    rowsInGroup = 0;
    for (ParquetChunk chunk : chunks) {
      chunk.writeTo(file);
    }
    file.endBlock();
    Arrays.setAll(chunks, this::newChunk);
  }

  private ParquetChunk newChunk(int index) {
    Column column = columns.get(index);
    CompressionCodecName codec =
        column.hashed() ? CompressionCodecName.UNCOMPRESSED : CompressionCodecName.SNAPPY;
    Repeats repeats =
        column.distinct() ? Repeats.NO : columns.size() > WIDE ? Repeats.MAYBE : Repeats.YES;
    return new ParquetChunk(column.type(), schema.getColumns().get(index), repeats, codec);
  }

  private static Type type(Column column) {
    if (!column.type().isList()) {
      return single(column.type()).named(column.name());
    }
    return Types.optionalList()
        .element(single(column.type().element()).named("element"))
        .named(column.name());
  }

  private static Types.PrimitiveBuilder<PrimitiveType> single(Column.Type type) {
    return switch (type) {
      case DOUBLE -> Types.optional(PrimitiveTypeName.DOUBLE);
      case COUNT -> Types.optional(INT64);
      case BOOLEAN -> Types.optional(PrimitiveTypeName.BOOLEAN);
      case DATE -> Types.optional(PrimitiveTypeName.INT32).as(LogicalTypeAnnotation.dateType());
      case TIMESTAMP ->
          Types.optional(INT64)
              .as(LogicalTypeAnnotation.timestampType(true, LogicalTypeAnnotation.TimeUnit.MICROS));
      default -> Types.optional(BINARY).as(stringType());
    };
  }

  /** A file that is open already. */
  private record StreamFile(OutputStream out) implements OutputFile {
    @Override
    public PositionOutputStream create(long blockSize) {
      var counted = new CountingOutputStream(out);
      return new DelegatingPositionOutputStream(counted) {
        @Override
        public long getPos() {
          return counted.getByteCount();
        }
      };
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSize) {
      return create(blockSize);
    }

    @Override
    public boolean supportsBlockSize() {
      return false;
    }

    @Override
    public long defaultBlockSize() {
      return 0;
    }
  }
}
