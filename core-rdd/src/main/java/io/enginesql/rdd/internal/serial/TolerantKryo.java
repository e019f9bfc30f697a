package io.enginesql.rdd.internal.serial;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.CollectionSerializer;
import com.esotericsoftware.kryo.serializers.MapSerializer;
import java.io.Externalizable;
import java.io.Serializable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A Kryo that needs no JVM flag and loses no state: where copying fields would fail or be wrong, it
 * copies a collection's contents or turns to Java serialization.
 */
final class TolerantKryo extends Kryo {
  private static final Set<String> SERIALIZATION_HOOKS =
      Set.of("writeObject", "readObject", "writeReplace", "readResolve");

  private static final Set<Class<?>> PLAIN_COLLECTIONS =
      Set.of(
          ArrayList.class,
          LinkedList.class,
          ArrayDeque.class,
          HashSet.class,
          LinkedHashSet.class,
          HashMap.class,
          LinkedHashMap.class,
          ConcurrentHashMap.class);

  private final KnownClasses known;

  TolerantKryo(KnownClasses known) {
    this.known = known;
    setClassLoader(known);
  }

  @Override
  @SuppressWarnings("rawtypes") // Kryo's signature.
  public Serializer<?> getDefaultSerializer(Class type) {
    known.remember(type);
    // Kryo's own serializers drop a Timestamp's nanoseconds and a Calendar's custom zone.
    if ((Date.class.isAssignableFrom(type) && type != Date.class)
        || Calendar.class.isAssignableFrom(type)) {
      return new ThroughJava();
    }
    if (ByteBuffer.class.isAssignableFrom(type)) {
      return new RemainingBytes();
    }
    if (isView(type)) {
      return new Contents();
    }
    Serializer<?> chosen = super.getDefaultSerializer(type);
    boolean generic =
        chosen.getClass() == CollectionSerializer.class || chosen.getClass() == MapSerializer.class;
    return generic && !PLAIN_COLLECTIONS.contains(type) && Serializable.class.isAssignableFrom(type)
        ? new ThroughJava()
        : chosen;
  }

  @Override
  @SuppressWarnings("rawtypes") // Kryo's signature.
  protected Serializer<?> newDefaultSerializer(Class type) {
    return Serializable.class.isAssignableFrom(type) && needsJava(type)
        ? new ThroughJava()
        : super.newDefaultSerializer(type);
  }

  /** The JDK's wrappers, views and immutable lists, which cannot be made empty and then filled. */
  private static boolean isView(Class<?> type) {
    String name = type.getName();
    return name.startsWith("java.util.")
        && (Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type))
        && !SortedSet.class.isAssignableFrom(type)
        && !SortedMap.class.isAssignableFrom(type)
        && !type.isInterface()
        && (!Serializable.class.isAssignableFrom(type)
            || name.contains("$Unmodifiable")
            || name.contains("ImmutableCollections$"));
  }

  private static boolean needsJava(Class<?> type) {
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      boolean closed = !owner.getModule().isOpen(owner.getPackageName(), Kryo.class.getModule());
      for (Field field : owner.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && (closed || field.isSynthetic())) {
          return true;
        }
      }
      for (Method method : owner.getDeclaredMethods()) {
        if (SERIALIZATION_HOOKS.contains(method.getName())) {
          return true;
        }
      }
    }
    return Externalizable.class.isAssignableFrom(type);
  }

  /** Leaves an object to Java serialization. */
  static final class ThroughJava extends Serializer<Object> {
    @Override
    public void write(Kryo kryo, Output output, Object value) {
      byte[] bytes = JavaSerialization.serialize(value);
      output.writeVarInt(bytes.length, true);
      output.writeBytes(bytes);
    }

    @Override
    public Object read(Kryo kryo, Input input, Class<?> type) {
      byte[] bytes = input.readBytes(input.readVarInt(true));
      return JavaSerialization.deserialize(bytes, 0, bytes.length);
    }
  }

  /** Writes a buffer from its position to its limit, which is what its equality looks at. */
  private static final class RemainingBytes extends Serializer<ByteBuffer> {
    @Override
    public void write(Kryo kryo, Output output, ByteBuffer buffer) {
      byte[] bytes = new byte[buffer.remaining()];
      buffer.get(buffer.position(), bytes);
      output.writeBoolean(buffer.order() == ByteOrder.BIG_ENDIAN);
      kryo.writeObject(output, bytes);
    }

    @Override
    public ByteBuffer read(Kryo kryo, Input input, Class<? extends ByteBuffer> type) {
      ByteOrder order = input.readBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
      return ByteBuffer.wrap(kryo.readObject(input, byte[].class)).order(order);
    }
  }

  /** Writes what a view shows, and reads it back as a plain list, set or map in the same order. */
  private static final class Contents extends Serializer<Object> {
    @Override
    public void write(Kryo kryo, Output output, Object value) {
      Object plain;
      if (value instanceof Map<?, ?> map) {
        plain = new LinkedHashMap<>(map);
      } else {
        plain = new ArrayList<>((Collection<?>) value);
      }
      kryo.writeClassAndObject(output, plain);
    }

    @Override
    public Object read(Kryo kryo, Input input, Class<?> type) {
      Object plain = kryo.readClassAndObject(input);
      return Set.class.isAssignableFrom(type) ? new LinkedHashSet<>((List<?>) plain) : plain;
    }
  }
}
