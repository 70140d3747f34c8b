package fluid.spark.faults;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.KryoSerializable;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.commons.lang3.SerializationUtils;

/**
 * Wraps whatever FLUID caches, checkpoints, broadcasts or collects, and gives it checksums whenever
 * Spark serializes it. The content is always written as {@link PackedArrays}, so any serializable
 * value works in any session, also in one that requires Kryo's registration.
 */
public final class Checksummed<T> implements Serializable, KryoSerializable {
  private static final long serialVersionUID = 4;
  private static final String WHAT = "a cached, checkpointed or broadcast block";

  private transient T content;

  public Checksummed(T content) {
    this.content = content;
  }

  public T content() {
    return content;
  }

  @Override
  public void write(Kryo kryo, Output output) {
    try {
      writeContent(output);
    } catch (IOException e) {
      throw new KryoException(e);
    }
  }

  @Override
  public void read(Kryo kryo, Input input) {
    try {
      readContent(input);
    } catch (IOException | ClassNotFoundException e) {
      throw new KryoException(e);
    }
  }

  /** A small value as bytes, for a shuffle block, which has a checksum of its own. */
  public static byte[] toBytes(Serializable value) {
    return SerializationUtils.serialize(value);
  }

  /** Reads what {@link #toBytes} wrote in the same run. */
  public static Object fromBytes(byte[] bytes) {
    return SerializationUtils.deserialize(bytes);
  }

  private void writeObject(ObjectOutputStream stream) throws IOException {
    stream.defaultWriteObject();
    writeContent(stream);
  }

  private void readObject(ObjectInputStream stream) throws IOException, ClassNotFoundException {
    stream.defaultReadObject();
    readContent(stream);
  }

  private void writeContent(OutputStream stream) throws IOException {
    try (PackedArrays out = new PackedArrays(Frames.writer(CloseShieldOutputStream.wrap(stream)))) {
      out.writeObject(content);
    }
  }

  @SuppressWarnings("unchecked")
  private void readContent(InputStream stream) throws IOException, ClassNotFoundException {
    InputStream in = Frames.reader(stream, WHAT);
    content = (T) new ObjectInputStream(in).readObject();
    IOUtils.consume(in);
  }
}
