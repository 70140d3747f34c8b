package fluid.spark.faults;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import org.apache.spark.serializer.DeserializationStream;
import org.apache.spark.serializer.SerializationStream;
import org.apache.spark.serializer.Serializer;
import org.apache.spark.serializer.SerializerInstance;
import scala.reflect.ClassTag;

/** A Spark serializer for shuffles alone, which need only its streams. */
@SuppressWarnings("TypeParameterUnusedInFormals") // The signatures are Spark's.
public abstract class StreamSerializer extends Serializer implements Serializable {
  private static final long serialVersionUID = 1;

  protected StreamSerializer() {}

  protected abstract SerializationStream writer(OutputStream out);

  protected abstract DeserializationStream reader(InputStream in);

  @Override
  public final SerializerInstance newInstance() {
    return new SerializerInstance() {
      @Override
      public SerializationStream serializeStream(OutputStream out) {
        return writer(out);
      }

      @Override
      public DeserializationStream deserializeStream(InputStream in) {
        return reader(in);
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
    };
  }
}
