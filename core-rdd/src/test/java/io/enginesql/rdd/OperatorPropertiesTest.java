package io.enginesql.rdd;

import static org.assertj.core.api.Assertions.assertThat;

import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.collect.KeyOrder;
import io.enginesql.rdd.storage.StorageLevel;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.constraints.IntRange;

/** Operators against plain lists. */
@PropertyDefaults(tries = 60)
class OperatorPropertiesTest {
  private record Point(int x, String name) implements Comparable<Point>, Serializable {
    @Override
    public int compareTo(Point other) {
      return x != other.x ? Integer.compare(x, other.x) : name.compareTo(other.name);
    }
  }

  private static Arbitrary<List<Object>> listsOf(Arbitrary<?> values) {
    // Drawing from a small pool makes keys repeat.
    return values
        .map(Object.class::cast)
        .list()
        .ofMinSize(1)
        .ofMaxSize(120)
        .flatMap(
            pool ->
                Arbitraries.of(pool)
                    .list()
                    .ofMaxSize(400)
                    .withSizeDistribution(RandomDistribution.uniform()));
  }

  @Provide
  Arbitrary<List<Object>> comparable() {
    return Arbitraries.oneOf(
        List.of(
            listsOf(Arbitraries.longs()),
            listsOf(Arbitraries.integers()),
            listsOf(
                Arbitraries.doubles()
                    .withSpecialValue(Double.NaN)
                    .withSpecialValue(-0.0)
                    .withSpecialValue(Double.NEGATIVE_INFINITY)),
            listsOf(
                Arbitraries.strings()
                    .withChars('\0', 'a', 'ÿ')
                    .ofMaxLength(9)
                    .map(tail -> "shared" + tail)),
            listsOf(
                Arbitraries.strings()
                    .withChars('\0', 'a', 'é', '地', (char) 0xd800, (char) 0xffff)
                    .ofMaxLength(8)),
            listsOf(Arbitraries.integers().between(-50, 50).map(x -> new Point(x / 2, "p" + x)))));
  }

  @Provide
  Arbitrary<List<Object>> keys() {
    Arbitrary<Object> mixed =
        Arbitraries.integers()
            .between(0, 20)
            .flatMap(
                n ->
                    Arbitraries.<Object>of(
                        n, (long) n, (double) n, "" + n, n > 9, new Tuple2<>(n, "x")))
            .injectNull(0.05);
    return Arbitraries.oneOf(List.of(comparable(), listsOf(mixed)));
  }

  private static List<Tuple2<Object, Integer>> numbered(List<Object> keys) {
    return IntStream.range(0, keys.size()).mapToObj(i -> new Tuple2<>(keys.get(i), i)).toList();
  }

  private static Map<Object, List<Integer>> groups(List<Tuple2<Object, Integer>> pairs) {
    Map<Object, List<Integer>> groups = new HashMap<>();
    pairs.forEach(
        pair -> groups.computeIfAbsent(pair._1(), key -> new ArrayList<>()).add(pair._2()));
    return groups;
  }

  private static <T> void assertSameElements(List<T> actual, List<T> expected) {
    assertThat(counts(actual)).isEqualTo(counts(expected));
  }

  private static <T> Map<T, Long> counts(List<T> elements) {
    Map<T, Long> counts = new HashMap<>();
    elements.forEach(element -> counts.merge(element, 1L, Long::sum));
    return counts;
  }

  @Property(seed = "1")
  void aggregationsByKey(
      @ForAll("keys") List<Object> keys,
      @ForAll @IntRange(min = 1, max = 4) int slices,
      @ForAll Mode mode) {
    Map<Object, List<Integer>> expected = groups(numbered(keys));
    List<Tuple2<Object, Integer>> sums = new ArrayList<>();
    expected.forEach(
        (key, values) -> sums.add(new Tuple2<>(key, values.stream().mapToInt(v -> v).sum())));
    try (EngineContext context = mode.start()) {
      PairRDD<Object, Integer> pairs = context.parallelizePairs(numbered(keys), slices);
      assertSameElements(pairs.reduceByKey(Integer::sum).collect(), sums);
      assertSameElements(
          pairs.partitionBy(new HashPartitioner(2)).foldByKey(0, Integer::sum).collect(), sums);
      assertThat(pairs.groupByKey(2).collectAsMap()).isEqualTo(expected);
      PairRDD<Object, List<Integer>> lists =
          pairs.aggregateByKey(
              new ArrayList<>(),
              (list, value) -> {
                list.add(value);
                return list;
              },
              (list, more) -> {
                list.addAll(more);
                return list;
              });
      assertThat(lists.collectAsMap()).isEqualTo(expected);
      assertThat(pairs.countByKey()).isEqualTo(counts(keys));
    }
  }

  @Property(seed = "2")
  void joinsAndSets(@ForAll("keys") List<Object> keys, @ForAll Mode mode) {
    List<Tuple2<Object, Integer>> all = numbered(keys.subList(0, Math.min(200, keys.size())));
    List<Tuple2<Object, Integer>> left = all.subList(0, all.size() / 2);
    List<Tuple2<Object, Integer>> right = all.subList(all.size() / 2, all.size());
    Map<Object, List<Integer>> leftGroups = groups(left);
    Map<Object, List<Integer>> rightGroups = groups(right);
    List<Tuple2<Object, Tuple2<Integer, Integer>>> full = new ArrayList<>();
    for (Object key : groups(all).keySet()) {
      for (int a : leftGroups.getOrDefault(key, List.of(-1))) {
        rightGroups
            .getOrDefault(key, List.of(-1))
            .forEach(b -> full.add(new Tuple2<>(key, new Tuple2<>(a, b))));
      }
    }
    try (EngineContext context = mode.start()) {
      PairRDD<Object, Integer> a = context.parallelizePairs(left, 2);
      PairRDD<Object, Integer> b = context.parallelizePairs(right, 3);
      assertSameElements(
          a.fullOuterJoin(b, 1)
              .mapValues(v -> new Tuple2<>(v._1().or(-1), v._2().or(-1)))
              .collect(),
          full);
      assertSameElements(
          a.leftOuterJoin(b).mapValues(v -> new Tuple2<>(v._1(), v._2().or(-1))).collect(),
          full.stream().filter(row -> row._2()._1() >= 0).toList());
      assertSameElements(
          a.join(b).collect(),
          full.stream().filter(row -> row._2()._1() >= 0 && row._2()._2() >= 0).toList());
      assertSameElements(
          a.keys().subtract(b.keys()).collect(),
          left.stream().map(Tuple2::_1).filter(key -> !rightGroups.containsKey(key)).toList());
      assertSameElements(
          a.keys().intersection(b.keys()).collect(),
          leftGroups.keySet().stream().filter(rightGroups::containsKey).toList());
      assertSameElements(
          a.union(b).keys().distinct().collect(), new ArrayList<>(groups(all).keySet()));
      assertThat(a.cartesian(b).count()).isEqualTo((long) left.size() * right.size());
    }
  }

  @Property(seed = "3", tries = 200)
  void sortsAreStable(
      @ForAll("comparable") List<Object> keys,
      @ForAll boolean ascending,
      @ForAll @IntRange(min = 1, max = 3) int parts,
      @ForAll Mode mode) {
    Comparator<Object> natural = KeyOrder.natural();
    Comparator<Object> order = ascending ? natural : natural.reversed();
    List<Tuple2<Object, Integer>> expected = new ArrayList<>(numbered(keys));
    expected.sort(Comparator.comparing(Tuple2::_1, order));
    try (EngineContext context = mode.start()) {
      PairRDD<Object, Integer> pairs = context.parallelizePairs(numbered(keys), 3);
      assertThat(pairs.sortByKey(ascending, parts).collect()).isEqualTo(expected);
      assertThat(pairs.sortByKey(natural.reversed(), !ascending, parts).collect())
          .isEqualTo(expected);
      assertThat(ascending ? pairs.keys().takeOrdered(7) : pairs.keys().top(7))
          .isEqualTo(expected.stream().map(Tuple2::_1).limit(7).toList());
    }
  }

  @Property(seed = "4")
  void narrowOperatorsKeepTheOrder(
      @ForAll("keys") List<Object> list,
      @ForAll @IntRange(min = 1, max = 9) int slices,
      @ForAll @IntRange(max = 50) int count,
      @ForAll Mode mode) {
    try (EngineContext context = mode.start()) {
      RDD<Object> rdd = context.parallelize(list, slices);
      assertThat(rdd.coalesce(2).collect()).isEqualTo(list);
      assertThat(rdd.take(count)).isEqualTo(list.stream().limit(count).toList());
      assertThat(Iterators.toList(rdd.toLocalIterator())).isEqualTo(list);
      assertThat(rdd.zipWithIndex().mapValues(Long::intValue).collect()).isEqualTo(numbered(list));
      assertThat(rdd.flatMap(x -> Arrays.asList(x, x).iterator()).filter(Objects::nonNull).count())
          .isEqualTo(2 * list.stream().filter(Objects::nonNull).count());
      assertThat(rdd.treeAggregate(0, (sum, x) -> sum + 1, Integer::sum, 3)).isEqualTo(list.size());
      assertThat(rdd.takeSample(false, count, 1)).hasSize(Math.min(count, list.size()));
      assertSameElements(rdd.repartition(3).collect(), list);
      assertSameElements(
          context.union(rdd.randomSplit(new double[] {1, 2, 3}, count)).collect(), list);
    }
  }

  @Property(seed = "5")
  void persistenceChangesNothing(
      @ForAll("keys") List<Object> list,
      @ForAll boolean disk,
      @ForAll boolean memory,
      @ForAll boolean objects,
      @ForAll Mode mode) {
    try (EngineContext context = mode.start()) {
      RDD<Object> kept =
          context.parallelize(list, 3).persist(StorageLevel.apply(disk, memory, objects, 1));
      assertThat(kept.collect()).isEqualTo(list);
      assertThat(kept.repartition(2).count()).isEqualTo(list.size());
      assertThat(kept.collect()).isEqualTo(list);
      assertThat(kept.unpersist().collect()).isEqualTo(list);
    }
  }

  @Property(seed = "6", tries = 300)
  void everyLineIsReadOnceWhereverTheSplitsFall(
      @ForAll("text") String text, @ForAll @IntRange(min = 1, max = 40) int splits)
      throws IOException {
    Path file = Files.createTempFile("lines", ".txt");
    try (EngineContext context = Mode.IN_MEMORY.start()) {
      Files.writeString(file, text);
      assertThat(context.textFile(file.toString(), splits).collect())
          .isEqualTo(text.lines().toList());
    } finally {
      Files.delete(file);
    }
  }

  @Provide
  Arbitrary<String> text() {
    return Arbitraries.of("\n", "\r", "\r\n", "\t", "a", "地震", "a longer run", "x".repeat(4095))
        .list()
        .ofMaxSize(30)
        .map(pieces -> String.join("", pieces));
  }
}
