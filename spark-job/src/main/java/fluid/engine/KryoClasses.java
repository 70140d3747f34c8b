package fluid.engine;

import com.esotericsoftware.kryo.Kryo;
import fluid.engine.shuffle.Parcel;
import org.apache.spark.serializer.KryoRegistrator;
import org.apache.spark.util.io.ChunkedByteBuffer;

/** For sessions that set {@code spark.kryo.registrationRequired}; no other needs it. */
public final class KryoClasses implements KryoRegistrator {
  @Override
  public void registerClasses(Kryo kryo) {
    kryo.register(Parcel.class);
    kryo.register(Object[].class);
    kryo.register(String[].class);
    kryo.register(ChunkedByteBuffer[].class);
  }
}
