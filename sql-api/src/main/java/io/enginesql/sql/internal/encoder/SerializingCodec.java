package io.enginesql.sql.internal.encoder;

import io.enginesql.rdd.EngineConf;
import io.enginesql.rdd.internal.serial.DataSerializer;
import io.enginesql.rdd.internal.serial.JavaSerialization;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;

/** Stores whole objects as bytes, with Kryo or with Java's serialization. */
public record SerializingCodec(Class<?> javaClass, boolean kryo) implements Codec {
  private static final DataSerializer DEFAULT_KRYO = new DataSerializer(new EngineConf(false));

  @Override
  public DataType type() {
    return DataTypes.BinaryType;
  }

  @Override
  public Object toValue(Object object) {
    return kryo ? DEFAULT_KRYO.serialize(object) : JavaSerialization.serialize(object);
  }

  @Override
  public Reader reader(DataType stored, Place place) {
    Reader binary = Widenings.between(stored, type(), place);
    return value ->
        binary.read(value) instanceof byte[] bytes ? javaClass.cast(deserialize(bytes)) : null;
  }

  private Object deserialize(byte[] bytes) {
    return kryo
        ? DEFAULT_KRYO.deserialize(bytes, 0, bytes.length)
        : JavaSerialization.deserialize(bytes, 0, bytes.length);
  }
}
