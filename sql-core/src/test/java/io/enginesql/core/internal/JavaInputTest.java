package io.enginesql.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.enginesql.core.Row;
import io.enginesql.core.RowFactory;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DecimalType;
import io.enginesql.types.StructType;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class JavaInputTest {
  private static final StructType NESTED =
      new StructType().add("sizes", DataTypes.createArrayType(DataTypes.IntegerType, false));

  @Test
  void valuesComeBackAsTheyWentIn() {
    StructType schema =
        new StructType()
            .add("a", DataTypes.ByteType)
            .add("b", DataTypes.FloatType)
            .add("c", new DecimalType(30, 2))
            .add("d", DataTypes.BinaryType)
            .add("e", DataTypes.DateType)
            .add("f", DataTypes.TimestampType)
            .add("g", DataTypes.TimestampNTZType)
            .add("h", DataTypes.createDayTimeIntervalType())
            .add("i", DataTypes.createYearMonthIntervalType())
            .add("j", DataTypes.createMapType(DataTypes.StringType, NESTED));
    List<Row> rows =
        List.of(
            RowFactory.create(
                (byte) -1,
                1.5f,
                new BigDecimal("-12345678901234567890.25"),
                new byte[] {1},
                LocalDate.of(1500, 1, 1),
                Instant.parse("1969-12-31T23:59:58.000001Z"),
                LocalDateTime.of(2024, 3, 31, 2, 30),
                Duration.ofMillis(-1500),
                Period.of(1, 2, 0),
                Map.of("k", RowFactory.create(List.of(1, 2)))),
            RowFactory.create(new Object[schema.size()]));
    assertThat(new JavaValues(true).rows(schema, JavaInput.batch(schema, rows))).isEqualTo(rows);
  }

  @Test
  void aBadValueIsNamedWithItsPlace() {
    assertThatThrownBy(() -> JavaInput.batch(NESTED, List.of(RowFactory.create(List.of(1L)))))
        .hasMessageContainingAll(
            "[INVALID_EXTERNAL_TYPE]",
            "an element of the field `sizes` of the row",
            "java.lang.Long",
            "INT");
    assertThatThrownBy(
            () -> JavaInput.batch(NESTED, List.of(RowFactory.create(Arrays.asList(1, null)))))
        .hasMessageStartingWith("[NOT_NULL_ASSERT_VIOLATION]");
    assertThatThrownBy(
            () ->
                JavaInput.batch(
                    new StructType().add("d", new DecimalType(3, 1)),
                    List.of(RowFactory.create(new BigDecimal("99.95")))))
        .hasMessageContaining("99.95 does not fit DECIMAL(3,1)");
  }
}
