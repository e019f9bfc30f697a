package io.enginesql.sql.internal.encoder;

import io.enginesql.rdd.EngineConf;
import io.enginesql.rdd.internal.backend.Environment;
import io.enginesql.rdd.internal.graph.Task;
import io.enginesql.rdd.internal.serial.DataSerializer;
import io.enginesql.rdd.internal.serial.JavaSerialization;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/**
 * Stores whole objects as bytes, with Kryo or with Java's serialization.
 *
 * @param configured the Kryo of the context, which a task also finds by itself
 */
public record SerializingCodec(
    Class<?> javaClass, boolean kryo, @Nullable DataSerializer configured) implements Codec {
  private static final DataSerializer DEFAULT_KRYO = new DataSerializer(new EngineConf(false));

  public SerializingCodec(Class<?> javaClass, boolean kryo) {
    this(javaClass, kryo, null);
  }

  @Override
  public Codec on(Environment environment) {
    return kryo ? new SerializingCodec(javaClass, true, environment.serializer().withKryo()) : this;
  }

  @Override
  public DataType type() {
    return DataTypes.BinaryType;
  }

  @Override
  public Object toValue(Object object) {
    return kryo ? serializer().serialize(object) : JavaSerialization.serialize(object);
  }

  @Override
  public Reader reader(DataType stored, Place place) {
    Reader binary = Widenings.between(stored, type(), place);
    return value ->
        binary.read(value) instanceof byte[] bytes ? javaClass.cast(deserialize(bytes)) : null;
  }

  private DataSerializer serializer() {
    Task task = Task.current();
    if (task != null) {
      return task.environment().serializer().withKryo();
    }
    return configured != null ? configured : DEFAULT_KRYO;
  }

  private Object deserialize(byte[] bytes) {
    return kryo
        ? serializer().deserialize(bytes, 0, bytes.length)
        : JavaSerialization.deserialize(bytes, 0, bytes.length);
  }
}
