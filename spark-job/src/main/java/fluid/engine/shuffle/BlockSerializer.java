package fluid.engine.shuffle;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import org.apache.spark.serializer.DeserializationStream;
import org.apache.spark.serializer.SerializationStream;
import org.apache.spark.serializer.Serializer;
import org.apache.spark.serializer.SerializerInstance;
import scala.reflect.ClassTag;

/**
 * Shuffles pairs of a partition and a {@link Block} as their bare bytes, whichever serializer the
 * session has.
 */
@SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The signatures are Spark's.
final class BlockSerializer extends Serializer implements Serializable {
  private static final long serialVersionUID = 1;

  /** Lets Spark sort and spill records as bytes. */
  @Override
  public boolean supportsRelocationOfSerializedObjects() {
    return true;
  }

  @Override
  public SerializerInstance newInstance() {
    return new StreamsOnly();
  }

  private static final class StreamsOnly extends SerializerInstance {
    @Override
    public SerializationStream serializeStream(OutputStream stream) {
      return new Writer(new DataOutputStream(stream));
    }

    @Override
    public DeserializationStream deserializeStream(InputStream stream) {
      // Spark hands over a local block unbuffered, where each byte of a length is a system call.
      return new Reader(new DataInputStream(new BufferedInputStream(stream)));
    }

    @Override
    public <T> ByteBuffer serialize(T value, ClassTag<T> tag) {
      throw new UnsupportedOperationException();
    }

    @Override
    public <T> T deserialize(ByteBuffer bytes, ClassTag<T> tag) {
      throw new UnsupportedOperationException();
    }

    @Override
    public <T> T deserialize(ByteBuffer bytes, ClassLoader loader, ClassTag<T> tag) {
      throw new UnsupportedOperationException();
    }
  }

  private static final class Writer extends SerializationStream {
    private final DataOutputStream out;

    Writer(DataOutputStream out) {
      this.out = out;
    }

    @Override
    public <T> SerializationStream writeObject(T value, ClassTag<T> tag) {
      try {
        if (value instanceof Block block) {
          out.writeInt(block.size());
          out.write(block.bytes(), 0, block.size());
        } else {
          out.writeInt((Integer) value);
        }
        return this;
      } catch (IOException e) {
        throw Rdds.unchanged(e);
      }
    }

    @Override
    public void flush() {
      try {
        out.flush();
      } catch (IOException e) {
        throw Rdds.unchanged(e);
      }
    }

    @Override
    public void close() {
      try {
        out.close();
      } catch (IOException e) {
        throw Rdds.unchanged(e);
      }
    }
  }

  /** Spark takes an {@code EOFException} for the end of the stream. */
  private static final class Reader extends DeserializationStream {
    private final DataInputStream in;

    Reader(DataInputStream in) {
      this.in = in;
    }

    @Override
    public <T> T readObject(ClassTag<T> tag) {
      try {
        return (T) Integer.valueOf(in.readInt());
      } catch (IOException e) {
        throw Rdds.unchanged(e);
      }
    }

    @Override
    public <T> T readValue(ClassTag<T> tag) {
      try {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return (T) new Block(bytes, bytes.length);
      } catch (IOException e) {
        // Wrapped, since an end within a record is damage and must fail the task.
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public void close() {
      try {
        in.close();
      } catch (IOException e) {
        throw Rdds.unchanged(e);
      }
    }
  }
}
