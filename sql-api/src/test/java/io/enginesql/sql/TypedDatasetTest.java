package io.enginesql.sql;

import static io.enginesql.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.enginesql.core.Row;
import io.enginesql.rdd.RDD;
import io.enginesql.rdd.Tuple2;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.util.LongAccumulator;
import io.enginesql.sql.expressions.Aggregator;
import io.enginesql.types.StructType;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class TypedDatasetTest extends SharedSession {
  private static final AtomicInteger BUILT = new AtomicInteger();

  record Counted(long value) {
    Counted {
      BUILT.incrementAndGet();
    }
  }

  record Person(int id, String name) implements Serializable {}

  static final class Letters extends Aggregator<Person, Integer, Integer> {
    private static final long serialVersionUID = 1;

    @Override
    public Integer zero() {
      return 0;
    }

    @Override
    public Integer reduce(Integer count, Person person) {
      return count + person.name().length();
    }

    @Override
    public Integer merge(Integer first, Integer second) {
      return first + second;
    }

    @Override
    public Integer finish(Integer count) {
      return count;
    }

    @Override
    public Encoder<Integer> bufferEncoder() {
      return Encoders.INT();
    }

    @Override
    public Encoder<Integer> outputEncoder() {
      return Encoders.INT();
    }
  }

  private static Dataset<Person> people() {
    return staff().as(Encoders.record(Person.class));
  }

  @Test
  void neighbouringStepsPassObjectsAlong() {
    Dataset<Long> doubled =
        session
            .range(10)
            .map(Counted::new, Encoders.record(Counted.class))
            .filter(counted -> counted.value() > 6)
            .flatMap(
                counted -> List.of(counted, counted).iterator(), Encoders.record(Counted.class))
            .map(Counted::value, Encoders.LONG());
    BUILT.set(0);
    assertThat(doubled.collectAsList()).containsExactly(7L, 7L, 8L, 8L, 9L, 9L);
    assertThat(BUILT).hasValue(10);
  }

  @Test
  void aCachedStepIsNotRunAgain() {
    Dataset<Long> first =
        session.range(4).map(number -> new Counted(number).value(), Encoders.LONG());
    Dataset<Long> second = first.map(number -> -number, Encoders.LONG());
    first.cache().count();
    BUILT.set(0);
    assertThat(second.collectAsList()).containsExactly(0L, -1L, -2L, -3L);
    assertThat(BUILT).hasValue(0);
  }

  @Test
  void aTypedFilterKeepsOtherColumnsAndTheirIdentity() {
    Dataset<Person> people = people();
    assertThat(text(people.filter(person -> person.id() > 3).select(people.col("boss"))))
        .isEqualTo("[[3]]");
  }

  @Test
  void groupsAreAggregatedReducedAndMapped() {
    KeyValueGroupedDataset<Boolean, Person> groups =
        people().groupByKey(person -> person.id() > 1, Encoders.BOOLEAN());
    assertThat(text(groups.agg(new Letters().toColumn()).orderBy("key")))
        .isEqualTo("[(false,3), (true,9)]");
    assertThat(
            text(
                groups
                    .mapValues(Person::id, Encoders.INT())
                    .reduceGroups(Integer::sum)
                    .orderBy("key")))
        .isEqualTo("[(false,1), (true,9)]");
    assertThat(
            groups
                .flatMapSortedGroups(
                    new Column[] {col("id").desc()},
                    (key, members) -> List.of(members.next().name()).iterator(),
                    Encoders.STRING())
                .collectAsList())
        .containsExactlyInAnyOrder("ann", "dan");
  }

  @Test
  void cogroupSpillsALargeSideAndSeesKeysOfEither() {
    KeyValueGroupedDataset<Long, Long> left =
        session.range(201).groupByKey(number -> number / 200, Encoders.LONG());
    KeyValueGroupedDataset<Long, Person> right =
        people().groupByKey(person -> person.id() / 4 * 2L, Encoders.LONG());
    Dataset<String> sizes =
        left.cogroup(
            right,
            (key, numbers, persons) ->
                List.of(key + ":" + Iterators.count(persons) + "/" + Iterators.count(numbers))
                    .iterator(),
            Encoders.STRING());
    assertThat(sizes.collectAsList()).containsExactlyInAnyOrder("0:3/200", "1:0/1", "2:1/0");
  }

  @Test
  void joinWithGivesNullForAMissingSide() {
    Dataset<Person> people = people();
    Dataset<Tuple2<Person, Person>> pairs =
        people.as("a").joinWith(people.as("b"), col("a.boss").equalTo(col("b.id")), "left");
    assertThat(pairs.orderBy("_1.id").takeAsList(2))
        .containsExactly(
            new Tuple2<>(new Person(1, "ann"), null),
            new Tuple2<>(new Person(2, "bob"), new Person(1, "ann")));
  }

  @Test
  void rddsConvertInEveryDirection() {
    RDD<Person> objects = people().repartition(3).javaRDD();
    assertThat(objects.getNumPartitions()).isEqualTo(3);
    Dataset<Row> reflected = session.createDataFrame(objects, Person.class);
    Dataset<Row> declared = session.createDataFrame(reflected.rdd(), reflected.schema());
    assertThat(declared.as(Encoders.record(Person.class)).orderBy("id").collectAsList())
        .isEqualTo(people().collectAsList());
    assertThatThrownBy(
            () ->
                session
                    .createDataFrame(reflected.rdd(), StructType.fromDDL("id STRING, name STRING"))
                    .collect())
        .hasMessageContainingAll("`id`", "Integer", "STRING");
  }

  @Test
  void actionsRunInTasks() {
    LongAccumulator total = session.sparkContext().longAccumulator();
    session.range(5).foreach(total::add);
    assertThat(total.value()).isEqualTo(10);
    assertThat(session.range(1, 6).reduce((first, second) -> first * second)).isEqualTo(120);
    assertThat(session.range(20).tail(2)).containsExactly(18L, 19L);
    assertThatThrownBy(() -> session.range(0).reduce(Long::sum))
        .hasMessageContaining("EMPTY_COLLECTION");
  }
}
