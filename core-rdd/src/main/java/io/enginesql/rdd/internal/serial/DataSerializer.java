package io.enginesql.rdd.internal.serial;

import io.enginesql.rdd.EngineConf;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * Serializes users' data as {@code spark.serializer} says. Thread-safe; loads Kryo on first use.
 */
public final class DataSerializer implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Null for Java serialization. */
  private final @Nullable KryoSettings kryo;

  private final DataSerializer withKryo;

  private transient Queue<KryoCodec> idle = new ConcurrentLinkedQueue<>();

  private transient KnownClasses known = new KnownClasses();

  record KryoSettings(
      String classes, String registrators, boolean registrationRequired, boolean trackReferences)
      implements Serializable {}

  public DataSerializer(EngineConf conf) {
    this(conf, conf.get("spark.serializer", "KryoSerializer"));
  }

  private DataSerializer(EngineConf conf, String name) {
    kryo =
        switch (name.substring(name.lastIndexOf('.') + 1)) {
          case "JavaSerializer" -> null;
          case "KryoSerializer" ->
              new KryoSettings(
                  conf.get("spark.kryo.classesToRegister", ""),
                  conf.get("spark.kryo.registrator", ""),
                  conf.getBoolean("spark.kryo.registrationRequired", false),
                  conf.getBoolean("spark.kryo.referenceTracking", true));
          default ->
              throw new IllegalArgumentException(
                  "spark.serializer must name KryoSerializer or JavaSerializer, not " + name + ".");
        };
    withKryo = kryo != null ? this : new DataSerializer(conf, "KryoSerializer");
  }

  /** Kryo with the configured registrators, whatever {@code spark.serializer} says. */
  public DataSerializer withKryo() {
    return withKryo;
  }

  public byte[] serialize(Object value) {
    if (kryo == null) {
      return JavaSerialization.serialize(value);
    }
    KryoCodec codec = borrow(kryo);
    byte[] bytes = codec.serialize(value);
    idle.add(codec);
    return bytes;
  }

  public Object deserialize(byte[] bytes, int offset, int length) {
    if (kryo == null) {
      return JavaSerialization.deserialize(bytes, offset, length);
    }
    KryoCodec codec = borrow(kryo);
    Object value = codec.deserialize(bytes, offset, length);
    idle.add(codec);
    return value;
  }

  /** One that failed is never returned to the queue, so none is ever left in a broken state. */
  private KryoCodec borrow(KryoSettings settings) {
    KryoCodec codec = idle.poll();
    return codec != null ? codec : new KryoCodec(settings, known);
  }

  private void readObject(ObjectInputStream input) throws IOException, ClassNotFoundException {
    input.defaultReadObject();
    known = new KnownClasses();
    idle = new ConcurrentLinkedQueue<>();
  }
}
