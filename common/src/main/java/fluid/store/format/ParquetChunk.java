package fluid.store.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import fluid.store.table.Column;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.jspecify.annotations.Nullable;

/**
 * Encodes one column of a row group. Parquet's own encoders take each cell through a dozen calls,
 * and would take a sixth of a full summary's work.
 */
@SuppressWarnings("deprecation") // Pages of version 1, without indexes, are what all readers know.
final class ParquetChunk {
  private static final int PAGE_SLOTS = 20_000;
  private static final int PAGE_BYTES = 1 << 20;

  /** Once the dictionary is this large, the further pages are plain, unless it saves a lot. */
  private static final int DICTIONARY_BYTES = 1 << 20;

  private static final int LARGEST_DICTIONARY_BYTES = 8 << 20;

  /** A dictionary saves a lot if each entry is used this often. */
  private static final int USES_THAT_PAY = 3;

  /**
   * A dictionary on trial ends at this many entries, if under a fifth of the values were repeats.
   */
  private static final int TRIAL_ENTRIES = 2048;

  /** Low, since each collision reads another text. */
  private static final float LOAD_FACTOR = 0.3f;

  /** No cell is this. */
  private static final Object NOTHING = new Object();

  private record Page(
      int slots, int size, BytesInput packed, Statistics<?> statistics, Encoding encoding) {}

  private final Column.Type type;
  private final ColumnDescriptor column;
  private final int defined;
  private final CompressionCodecName codec;
  private final List<Page> pages = new ArrayList<>();
  private long packedBytes;

  private final boolean onTrial;
  private boolean usesDictionary;
  private boolean dictionaryIsFull;
  private long uses;
  private final Object2IntOpenHashMap<Object> entries =
      new Object2IntOpenHashMap<>(16, LOAD_FACTOR);
  private final PageBuffer dictionary = new PageBuffer();

  // The open page.
  private final IntArrayList repetitions = new IntArrayList();
  private final IntArrayList definitions = new IntArrayList();
  private final IntArrayList chosen = new IntArrayList();
  private final PageBuffer plain = new PageBuffer();
  private Statistics<?> statistics;
  private int nulls;

  /** The booleans in {@link #plain}, which has eight in a byte. */
  private int bits;

  /** The last cell if it is null or a text in the dictionary. Most columns have long runs. */
  private @Nullable Object last = NOTHING;

  /** How often it has come again since, without being added. */
  private long repeats;

  private int lastEntry;

  /** Whether a column's values repeat, so that a dictionary pays. */
  enum Repeats {
    NO,
    MAYBE,
    YES
  }

  ParquetChunk(
      Column.Type type, ColumnDescriptor column, Repeats values, CompressionCodecName codec) {
    this.onTrial = values == Repeats.MAYBE;
    this.type = type;
    this.column = column;
    this.defined = column.getMaxDefinitionLevel();
    this.codec = codec;
    this.usesDictionary = values != Repeats.NO && type.element() != Column.Type.BOOLEAN;
    this.statistics = Statistics.createStats(column.getPrimitiveType());
    entries.defaultReturnValue(-1);
  }

  /** About the memory that this takes. */
  long bytes() {
    return packedBytes + dictionary.size() + plain.size();
  }

  /** Returns whether that ended a page. */
  boolean add(@Nullable Object cell) throws IOException {
    if (cell == last) {
      repeats++;
      return false;
    }
    return addOther(cell);
  }

  private boolean addOther(@Nullable Object cell) throws IOException {
    boolean ended = repeats > 0 && addRepeats();
    if (cell == null) {
      addSlot(0, 0);
      nulls++;
    } else if (type.isList()) {
      addList((List<?>) cell);
    } else {
      addValue(0, cell);
    }
    ended |= endPageIfFull();
    last = cell == null || (type == Column.Type.TEXT && usesDictionary) ? cell : NOTHING;
    return ended;
  }

  private boolean addRepeats() throws IOException {
    boolean ended = false;
    while (repeats > 0) {
      int count = (int) Math.min(repeats, PAGE_SLOTS - definitions.size());
      repeats -= count;
      if (last == null) {
        repeat(0, type.isList() ? count : 0, repetitions);
        repeat(0, count, definitions);
        nulls += count;
      } else {
        repeat(defined, count, definitions);
        repeat(lastEntry, count, chosen);
      }
      ended |= endPageIfFull();
    }
    return ended;
  }

  private static void repeat(int value, int count, IntArrayList into) {
    for (int i = 0; i < count; i++) {
      into.add(value);
    }
  }

  private boolean endPageIfFull() throws IOException {
    boolean full =
        definitions.size() >= PAGE_SLOTS || plain.size() >= PAGE_BYTES || dictionaryIsFull;
    if (full) {
      endPage();
    }
    return full;
  }

  void writeTo(ParquetFileWriter file) throws IOException {
    addRepeats();
    if (!definitions.isEmpty()) {
      endPage();
    }
    file.startColumn(column, pages.stream().mapToLong(Page::slots).sum(), codec);
    if (!entries.isEmpty()) {
      file.writeDictionaryPage(
          new DictionaryPage(
              dictionary.packed(codec),
              dictionary.size(),
              entries.size(),
              Encoding.PLAIN_DICTIONARY));
    }
    for (Page page : pages) {
      file.writeDataPage(
          page.slots(),
          page.size(),
          page.packed(),
          page.statistics(),
          Encoding.RLE,
          Encoding.RLE,
          page.encoding());
    }
    file.endColumn();
  }

  private void addList(List<?> list) {
    if (list.isEmpty()) {
      addSlot(0, 1);
      nulls++;
    }
    int repetition = 0;
    for (Object element : list) {
      addValue(repetition, element);
      repetition = 1;
    }
  }

  private void addValue(int repetition, Object cell) {
    addSlot(repetition, defined);
    Object value = stored(cell);
    if (value instanceof Boolean truth) {
      addBit(truth);
      return;
    }
    if (value instanceof Long count) {
      statistics.updateStats(count);
    } else if (value instanceof Double number) {
      statistics.updateStats(number);
    } else if (value instanceof Integer days) {
      statistics.updateStats(days);
    }
    if (usesDictionary) {
      chosen.add(entry(value));
    } else {
      encode(value, plain);
    }
  }

  /** A date is its days since 1970, and a timestamp its microseconds. */
  private static Object stored(Object cell) {
    if (cell instanceof LocalDate date) {
      return Math.toIntExact(date.toEpochDay());
    }
    if (cell instanceof Instant time) {
      return time.getEpochSecond() * 1_000_000 + time.getLong(ChronoField.MICRO_OF_SECOND);
    }
    return cell;
  }

  private void addBit(boolean truth) {
    statistics.updateStats(truth);
    if (bits % 8 == 0) {
      plain.room(1).put((byte) 0);
    }
    ByteBuffer bytes = plain.room(0);
    bytes.put(bits / 8, (byte) (bytes.get(bits / 8) | (truth ? 1 : 0) << (bits % 8)));
    bits++;
  }

  private void addSlot(int repetition, int definition) {
    if (type.isList()) {
      repetitions.add(repetition);
    }
    definitions.add(definition);
  }

  private int entry(Object value) {
    lastEntry = entries.putIfAbsent(value, entries.size());
    if (lastEntry < 0) {
      lastEntry = entries.size() - 1;
      encode(value, dictionary);
      dictionaryIsFull |=
          dictionary.size() >= dictionaryLimit()
              || (onTrial
                  && entries.size() == TRIAL_ENTRIES
                  && uses + chosen.size() < TRIAL_ENTRIES * 5 / 4);
    }
    return lastEntry;
  }

  private static void encode(Object value, PageBuffer into) {
    if (value instanceof Long count) {
      into.room(Long.BYTES).putLong(count);
    } else if (value instanceof Double number) {
      into.room(Double.BYTES).putDouble(number);
    } else if (value instanceof Integer days) {
      into.room(Integer.BYTES).putInt(days);
    } else {
      byte[] text = ((String) value).getBytes(UTF_8);
      into.room(Integer.BYTES + text.length).putInt(text.length).put(text);
    }
  }

  private int dictionaryLimit() {
    boolean pays = uses + chosen.size() >= (long) USES_THAT_PAY * entries.size();
    return pays ? LARGEST_DICTIONARY_BYTES : DICTIONARY_BYTES;
  }

  private void endPage() throws IOException {
    PageBuffer page = new PageBuffer();
    if (type.isList()) {
      putLevels(repetitions, column.getMaxRepetitionLevel(), page);
    }
    putLevels(definitions, defined, page);
    Encoding encoding = chosen.isEmpty() ? Encoding.PLAIN : Encoding.PLAIN_DICTIONARY;
    if (chosen.isEmpty()) {
      page.put(plain);
    } else {
      int width = BytesUtils.getWidthFromMaxInt(entries.size() - 1);
      PackedRuns.write(
          page.room(1 + PackedRuns.mostBytes(width, chosen.size())).put((byte) width),
          width,
          chosen.elements(),
          chosen.size());
    }
    BytesInput packed = page.packed(codec);
    statistics.incrementNumNulls(nulls);
    pages.add(new Page(definitions.size(), page.size(), packed, statistics, encoding));
    packedBytes += packed.size();

    usesDictionary &= !dictionaryIsFull;
    dictionaryIsFull = false;
    uses += chosen.size();
    nulls = 0;
    bits = 0;
    statistics = Statistics.createStats(column.getPrimitiveType());
    repetitions.clear();
    definitions.clear();
    chosen.clear();
    plain.clear();
  }

  /** Levels follow their size in bytes. */
  private static void putLevels(IntArrayList levels, int max, PageBuffer page) {
    int width = BytesUtils.getWidthFromMaxInt(max);
    var out = page.room(Integer.BYTES + PackedRuns.mostBytes(width, levels.size()));
    int start = out.putInt(0).position();
    PackedRuns.write(out, width, levels.elements(), levels.size());
    out.putInt(start - Integer.BYTES, out.position() - start);
  }
}
