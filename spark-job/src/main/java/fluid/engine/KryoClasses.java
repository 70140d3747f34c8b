package fluid.engine;

import com.esotericsoftware.kryo.Kryo;
import fluid.spark.faults.Checksummed;
import org.apache.spark.serializer.KryoRegistrator;
import org.apache.spark.util.io.ChunkedByteBuffer;
import scala.reflect.ClassTag$;

/**
 * Registers what FLUID hands to Kryo: name it in {@code spark.kryo.registrator}. Only a session
 * that sets {@code spark.kryo.registrationRequired} cannot do without it.
 */
public final class KryoClasses implements KryoRegistrator {
  @Override
  public void registerClasses(Kryo kryo) {
    kryo.register(Checksummed.class);
    kryo.register(Object[].class);
    kryo.register(String[].class);
    kryo.register(ChunkedByteBuffer[].class);
    // Spark sends it with each block that it replicates, and only warns if it cannot.
    kryo.register(ClassTag$.MODULE$.AnyRef().getClass());
  }
}
