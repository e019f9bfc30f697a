package io.enginesql.exec.internal.hash;

import static org.assertj.core.api.Assertions.assertThat;

import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DoubleType;
import io.enginesql.types.LongType;
import io.enginesql.vector.Batch;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.Selections;
import io.enginesql.vector.Values;
import io.enginesql.vector.Vector;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class KeyTableTest {
  private static final List<DataType> TYPES =
      List.of(DataTypes.LongType, DataTypes.StringType, DataTypes.DoubleType, DataTypes.LongType);

  /**
   * The spreads make the index go from an array to packed hashing to verified hashing, in any order
   * of keys.
   */
  @Property(tries = 150, seed = "7")
  void numbersKeysAsAMapWould(@ForAll long seed) {
    Random random = new Random(seed);
    List<DataType> types = TYPES.subList(0, 1 + random.nextInt(TYPES.size()));
    KeyTable table = new KeyTable(types, random.nextInt(2) * 500);
    Map<List<Object>, Integer> expected = new LinkedHashMap<>();
    for (int batch = 0; batch < 8; batch++) {
      List<List<Object>> keys = randomKeys(random, types);
      int[] wanted =
          keys.stream()
              .mapToInt(key -> expected.computeIfAbsent(key, added -> expected.size()))
              .toArray();
      assertThat(table.insert(toBatch(types, keys))).startsWith(wanted);
    }
    List<List<Object>> probes = new ArrayList<>(expected.keySet());
    Batch stored = table.keys(Selections.all(table.size()), table.size());
    for (int row = 0; row < stored.size(); row++) {
      for (int column = 0; column < types.size(); column++) {
        assertThat(Values.get(types.get(column), stored.column(column).flatten(), row))
            .isEqualTo(probes.get(row).get(column));
      }
    }
    probes.addAll(randomKeys(random, types));
    assertThat(table.newFinder().apply(toBatch(types, probes)))
        .isEqualTo(
            probes.stream().mapToInt(key -> expected.getOrDefault(key, KeyTable.ABSENT)).toArray());
  }

  private static List<List<Object>> randomKeys(Random random, List<DataType> types) {
    int shift = random.nextInt(3) == 0 ? random.nextInt(Long.SIZE) : 0;
    int spread = 1 << random.nextInt(12);
    return Stream.<List<Object>>generate(
            () ->
                types.stream()
                    .map(
                        type -> {
                          long number = (long) (random.nextInt(spread) - spread / 2) << shift;
                          Object value =
                              type instanceof LongType
                                  ? (Object) number
                                  : type instanceof DoubleType
                                      ? (Object) (number / 4.0)
                                      : Bytes.of("key " + number);
                          return random.nextInt(20) == 0 ? null : value;
                        })
                    .toList())
        .limit(1 + random.nextInt(300))
        .toList();
  }

  private static Batch toBatch(List<DataType> types, List<List<Object>> rows) {
    return new Batch(
        IntStream.range(0, types.size())
            .mapToObj(
                column ->
                    Values.toVector(
                        types.get(column), rows.stream().map(row -> row.get(column)).toList()))
            .toArray(Vector[]::new),
        rows.size());
  }
}
