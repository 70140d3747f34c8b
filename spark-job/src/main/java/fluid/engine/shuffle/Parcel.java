package fluid.engine.shuffle;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoSerializable;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;

/**
 * Wraps whatever the engine caches, broadcasts or collects. Spark's Kryo cannot write records, and
 * would write hashes as varints, so the content always uses Java serialization. That also makes
 * this the only class that Kryo has to know.
 */
public final class Parcel<T> implements Serializable, KryoSerializable {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("serial") // Only parcels with serializable content leave their task.
  private T content;

  Parcel(T content) {
    this.content = content;
  }

  T content() {
    return content;
  }

  @Override
  public void write(Kryo kryo, Output output) {
    byte[] bytes = toBytes(content);
    output.writeInt(bytes.length);
    output.writeBytes(bytes);
  }

  @Override
  @SuppressWarnings("unchecked")
  public void read(Kryo kryo, Input input) {
    content = (T) fromBytes(input.readBytes(input.readInt()));
  }

  public static byte[] toBytes(Object value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Reads what {@link #toBytes} wrote in the same run. */
  public static Object fromBytes(byte[] bytes) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}
