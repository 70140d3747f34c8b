package fluid.spark.faults;

import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;

/**
 * Some rows of a cached partition, in one {@link Parcel}. Batches are numbered and the last is
 * marked, since Spark takes a file that ends too early for a shorter partition.
 */
public record RowBatch(int index, boolean last, List<Object[]> rows) implements Serializable {
  private static final int ROWS = 1024;

  /** At least one batch. */
  public static Iterator<Parcel<RowBatch>> pack(Iterator<Object[]> rows) {
    return new Iterator<>() {
      private int index;

      @Override
      public boolean hasNext() {
        return index == 0 || rows.hasNext();
      }

      @Override
      public Parcel<RowBatch> next() {
        List<Object[]> some = new ArrayList<>();
        while (some.size() < ROWS && rows.hasNext()) {
          some.add(rows.next());
        }
        return new Parcel<>(new RowBatch(index++, !rows.hasNext(), some));
      }
    };
  }

  /** The rows of all batches of a partition. Fails if a batch is missing. */
  public static Iterator<Object[]> unpack(Iterator<Parcel<RowBatch>> batches) {
    return new Iterator<>() {
      private Iterator<Object[]> rows = Collections.emptyIterator();
      private int index;
      private boolean complete;

      @Override
      public boolean hasNext() {
        while (!rows.hasNext() && batches.hasNext()) {
          RowBatch batch = batches.next().content();
          check(batch.index == index++);
          complete = batch.last;
          rows = batch.rows.iterator();
        }
        check(rows.hasNext() || complete);
        return rows.hasNext();
      }

      @Override
      public Object[] next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return rows.next();
      }
    };
  }

  private static void check(boolean sound) {
    if (!sound) {
      throw new UncheckedIOException(new DamagedDataException("a cached table"));
    }
  }
}
