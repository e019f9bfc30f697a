package io.enginesql.rdd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.esotericsoftware.kryo.Kryo;
import io.enginesql.rdd.function.Function;
import io.enginesql.rdd.serializer.KryoRegistrator;
import java.io.IOException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.sql.Timestamp;
import java.time.DayOfWeek;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What survives a shuffle with no registration and no JVM flag. */
public class SerializationTest {
  private record Plain(int number, List<String> names) {}

  private static final class Singleton implements Serializable {
    private static final long serialVersionUID = 1L;
    static final Singleton INSTANCE = new Singleton();

    private Object readResolve() {
      return INSTANCE;
    }
  }

  /** Registers the one class that the test shuffles. */
  public static final class Registrator implements KryoRegistrator {
    @Override
    public void registerClasses(Kryo kryo) {
      kryo.register(Plain.class);
    }
  }

  private static Object shuffled(EngineConf conf, Object value) {
    try (EngineContext context = new EngineContext(conf)) {
      return context.parallelize(List.of(value), 1).repartition(1).first();
    }
  }

  @Test
  void recordsAndJdkTypes() {
    Plain plain = new Plain(1, List.of("a"));
    Map<String, Plain> map = new HashMap<>(Map.of("k", plain));
    TreeSet<String> reversed = new TreeSet<>(Comparator.reverseOrder());
    reversed.addAll(List.of("a", "b"));
    List<Object> values =
        List.of(
            plain,
            map,
            map.keySet(),
            reversed,
            Arrays.asList(plain, null),
            Stream.of(plain, null).toList(),
            Set.of(plain),
            Map.of(1, plain),
            Collections.unmodifiableMap(map),
            Collections.singletonList(plain),
            Collections.nCopies(2, "x"),
            Collections.synchronizedList(new ArrayList<>(List.of(1))),
            Collections.emptyMap(),
            new ArrayList<>(List.of(plain, plain)).subList(0, 1),
            EnumSet.of(DayOfWeek.MONDAY),
            new EnumMap<>(Map.of(DayOfWeek.MONDAY, 1)),
            new UUID(1, 2),
            new BigDecimal("1.50"),
            ZonedDateTime.parse("2024-02-29T10:00+01:00[Europe/Paris]"),
            Timestamp.valueOf("2024-02-29 10:00:00.123456789"),
            ByteBuffer.wrap(new byte[] {1, 2}),
            BitSet.valueOf(new long[] {5}),
            Optional.of(plain),
            java.util.Optional.of(plain),
            new Tuple3<>(1, plain, 'c'),
            new int[][] {{1}, {2}},
            Singleton.INSTANCE);
    for (Object value : values) {
      assertThat(shuffled(new EngineConf(), value)).as(value.getClass().getName()).isEqualTo(value);
    }
    assertThat(shuffled(new EngineConf(), reversed)).hasToString("[b, a]");
    assertThat(shuffled(new EngineConf(), new IOException("kept")))
        .hasToString("java.io.IOException: kept");
  }

  @Test
  @SuppressWarnings("unchecked")
  void lambdas() throws Exception {
    int step = Integer.parseInt("2");
    Function<Integer, Integer> add = x -> x + step;
    assertThat(((Function<Integer, Integer>) shuffled(new EngineConf(), add)).call(1)).isEqualTo(3);
  }

  @Test
  void settingsAreHonoured() {
    Plain plain = new Plain(1, new ArrayList<>());
    EngineConf strict = new EngineConf().set("spark.kryo.registrationRequired", "true");
    assertThatThrownBy(() -> shuffled(strict, plain)).hasMessageContaining("not registered");
    assertThat(shuffled(strict.clone().registerKryoClasses(new Class<?>[] {Plain.class}), plain))
        .isEqualTo(plain);
    assertThat(shuffled(strict.set("spark.kryo.registrator", Registrator.class.getName()), plain))
        .isEqualTo(plain);
    assertThatThrownBy(() -> shuffled(Mode.JAVA_SERIALIZER.conf(), plain))
        .hasMessageContaining("must be Serializable");
  }
}
