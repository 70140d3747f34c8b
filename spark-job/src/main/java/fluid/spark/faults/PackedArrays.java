package fluid.spark.faults;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;

/**
 * Java serialization that writes large arrays and lists of numbers as {@link BitChunks}, wherever
 * they are in a value. A plain {@link ObjectInputStream} reads it.
 */
final class PackedArrays extends ObjectOutputStream {
  private static final int LARGE = 256;

  PackedArrays(OutputStream out) throws IOException {
    super(out);
    enableReplaceObject(true);
  }

  @Override
  protected Object replaceObject(Object value) {
    if (value instanceof int[] array && array.length >= LARGE) {
      return new Ints(array, array.length, false);
    } else if (value instanceof long[] array && array.length >= LARGE) {
      return new Longs(array, array.length, false);
    } else if (value instanceof IntArrayList list && list.size() >= LARGE) {
      return new Ints(list.elements(), list.size(), true);
    } else if (value instanceof LongArrayList list && list.size() >= LARGE) {
      return new Longs(list.elements(), list.size(), true);
    }
    return value;
  }

  private static final class Ints implements Serializable {
    private static final long serialVersionUID = 1;

    private transient int[] values;
    private final int size;
    private final boolean isList;

    Ints(int[] values, int size, boolean isList) {
      this.values = values;
      this.size = size;
      this.isList = isList;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
      out.defaultWriteObject();
      new BitChunks().write(values, size, out);
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
      in.defaultReadObject();
      values = new BitChunks().readInts(size, in);
    }

    private Object readResolve() {
      return isList ? IntArrayList.wrap(values) : values;
    }
  }

  private static final class Longs implements Serializable {
    private static final long serialVersionUID = 1;

    private transient long[] values;
    private final int size;
    private final boolean isList;

    Longs(long[] values, int size, boolean isList) {
      this.values = values;
      this.size = size;
      this.isList = isList;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
      out.defaultWriteObject();
      new BitChunks().write(values, size, out);
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
      in.defaultReadObject();
      values = new BitChunks().readLongs(size, in);
    }

    private Object readResolve() {
      return isList ? LongArrayList.wrap(values) : values;
    }
  }
}
