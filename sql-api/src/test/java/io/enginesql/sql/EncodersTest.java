package io.enginesql.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Serializable;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class EncodersTest extends SharedSession {
  enum Colour {
    RED,
    GREEN
  }

  record Pair<A>(A first, List<A> rest) {}

  record Part(String name, int count) implements Serializable {}

  record Order(
      long id,
      Colour colour,
      Optional<Part> main,
      List<Part> parts,
      Map<String, Set<Integer>> tags,
      Pair<Pair<String>> nested,
      LocalDate day,
      Instant time,
      Duration lasts,
      BigInteger big) {}

  record Loop(Loop next) {}

  record Odd(UUID id) {}

  public static class Bean {
    private int size;
    private Part[] parts;

    public int getSize() {
      return size;
    }

    public void setSize(int size) {
      this.size = size;
    }

    public Part[] getParts() {
      return parts;
    }

    public void setParts(Part[] parts) {
      this.parts = parts;
    }

    public boolean isEmpty() {
      return size == 0;
    }
  }

  @Test
  void nestedRecordsComeBackEqual() {
    Part bolt = new Part("bolt", 2);
    List<Order> orders =
        List.of(
            new Order(
                1,
                Colour.GREEN,
                Optional.of(bolt),
                Arrays.asList(bolt, null),
                Map.of("a", Set.of(1, 2)),
                new Pair<>(new Pair<>("x", List.of("y")), List.of()),
                LocalDate.of(1582, 10, 10),
                Instant.ofEpochSecond(-1, 1000),
                Duration.ofDays(2),
                BigInteger.TEN.pow(30)),
            new Order(2, null, Optional.empty(), null, null, null, null, null, null, null));
    assertThat(
            session
                .createDataset(orders, Encoders.record(Order.class))
                .repartition(2)
                .orderBy("id")
                .collectAsList())
        .isEqualTo(orders);
  }

  @Test
  void beansAreReadByNameAndWidened() {
    Encoder<Bean> encoder = Encoders.bean(Bean.class);
    assertThat(encoder.schema().toDDL())
        .isEqualTo(
            "empty BOOLEAN NOT NULL,parts ARRAY<STRUCT<name: STRING, count: INT NOT NULL>>,size INT NOT NULL");
    Bean bean =
        session
            .sql(
                "SELECT 'extra', 3Y AS SIZE, array(named_struct('count', 1S, 'name', DATE '2020-01-02')) AS parts")
            .as(encoder)
            .head();
    assertThat(bean.getSize()).isEqualTo(3);
    assertThat(bean.getParts()).containsExactly(new Part("2020-01-02", 1));
  }

  @Test
  void serializersKeepWholeObjects() {
    List<Part> parts = Arrays.asList(new Part("nut", 1), null);
    assertThat(session.createDataset(parts, Encoders.kryo(Part.class)).collectAsList())
        .isEqualTo(parts);
    assertThat(session.createDataset(parts, Encoders.javaSerialization(Part.class)).collectAsList())
        .isEqualTo(parts);
  }

  @Test
  void mismatchesNameTheFieldAndBothTypes() {
    Encoder<Part> parts = Encoders.record(Part.class);
    assertThatThrownBy(() -> session.sql("SELECT 'a' AS name, 1L AS count").as(parts))
        .hasMessageContainingAll("`count`", "BIGINT", "needs INT");
    assertThatThrownBy(() -> session.sql("SELECT 'a' AS nmae, 1 AS count").as(parts))
        .hasMessageContainingAll("`name`", "nmae");
    assertThatThrownBy(() -> session.sql("SELECT 'a' AS name, int(NULL) AS count").as(parts).head())
        .hasMessageContainingAll("NOT_NULL_ASSERT_VIOLATION", "`count`");
    assertThatThrownBy(() -> Encoders.record(Loop.class))
        .hasMessageContainingAll("CIRCULAR_CLASS_REFERENCE", "Loop.next");
    assertThatThrownBy(() -> Encoders.record(Odd.class)).hasMessageContainingAll("Odd.id", "UUID");
  }
}
