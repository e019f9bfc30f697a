package io.enginesql.rdd.internal.serial;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.ClosureSerializer;
import com.esotericsoftware.kryo.util.DefaultInstantiatorStrategy;
import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.Optional;
import io.enginesql.rdd.Tuple2;
import io.enginesql.rdd.Tuple3;
import io.enginesql.rdd.Tuple4;
import io.enginesql.rdd.Tuple5;
import io.enginesql.rdd.serializer.KryoRegistrator;
import io.enginesql.rdd.util.StatCounter;
import java.lang.reflect.InaccessibleObjectException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import org.objenesis.strategy.StdInstantiatorStrategy;

/** One configured Kryo with its buffers, for one thread at a time. */
final class KryoCodec {
  private static final int BUFFER_BYTES = 4 << 10;
  private static final int LARGEST_KEPT_BUFFER = 1 << 20;

  private static final List<Class<?>> COMMON_CLASSES =
      List.of(
          Object[].class,
          byte[].class,
          int[].class,
          long[].class,
          double[].class,
          String[].class,
          ArrayList.class,
          HashMap.class,
          HashSet.class,
          LinkedHashMap.class,
          TreeMap.class,
          TreeSet.class,
          BigDecimal.class,
          BigInteger.class,
          Tuple2.class,
          Tuple3.class,
          Tuple4.class,
          Tuple5.class,
          Optional.class,
          StatCounter.class);

  private final Kryo kryo;
  private final Input input = new Input();
  private Output output = new Output(BUFFER_BYTES, -1);

  KryoCodec(DataSerializer.KryoSettings settings, KnownClasses known) {
    kryo = new TolerantKryo(known);
    kryo.setRegistrationRequired(settings.registrationRequired());
    kryo.setReferences(settings.trackReferences());
    kryo.setOptimizedGenerics(false);
    kryo.setInstantiatorStrategy(new DefaultInstantiatorStrategy(new StdInstantiatorStrategy()));
    kryo.register(ClosureSerializer.Closure.class, new TolerantKryo.ThroughJava());
    COMMON_CLASSES.forEach(kryo::register);
    try {
      for (Class<?> type : load(settings.classes())) {
        kryo.register(type);
      }
      for (Class<?> type : load(settings.registrators())) {
        type.asSubclass(KryoRegistrator.class).getConstructor().newInstance().registerClasses(kryo);
      }
    } catch (ReflectiveOperationException | ClassCastException e) {
      throw new EngineException(
          "Cannot apply spark.kryo.classesToRegister and spark.kryo.registrator: " + e, e);
    }
  }

  private static List<Class<?>> load(String names) throws ClassNotFoundException {
    List<Class<?>> classes = new ArrayList<>();
    for (String name : names.split(",")) {
      if (!name.isBlank()) {
        classes.add(Class.forName(name.trim(), true, JavaSerialization.classLoader()));
      }
    }
    return classes;
  }

  byte[] serialize(Object value) {
    output.reset();
    try {
      kryo.writeClassAndObject(output, value);
    } catch (KryoException | IllegalArgumentException | InaccessibleObjectException e) {
      throw new EngineException(
          "Cannot serialize a " + value.getClass().getName() + ": " + e.getMessage(), e);
    }
    byte[] bytes = output.toBytes();
    if (bytes.length > LARGEST_KEPT_BUFFER) {
      output = new Output(BUFFER_BYTES, -1);
    }
    return bytes;
  }

  Object deserialize(byte[] bytes, int offset, int length) {
    // Kryo flips bits in its input while it reads text, and blocks are shared between threads.
    input.setBuffer(Arrays.copyOfRange(bytes, offset, offset + length));
    return kryo.readClassAndObject(input);
  }
}
