package io.enginesql.function.internal.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import io.enginesql.core.internal.settings.Settings;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.cast.Casts;
import io.enginesql.function.internal.eval.EvaluationContext;
import io.enginesql.function.internal.registry.FunctionRegistry;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DecimalType;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Column;
import io.enginesql.vector.Batch;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.Values;
import io.enginesql.vector.Vector;
import io.enginesql.vector.WideVector;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds all three tiers of decimal arithmetic, and the casts, to what BigDecimal computes. */
class DecimalArithmeticTest {
  private static final SqlSettings LEGACY =
      SqlSettings.DEFAULTS.with(Settings.ANSI.name(), "false");
  private static final int ROWS = 20;
  private static final int ROUNDS = 1500;

  private final Random random = new Random(1);

  @ParameterizedTest
  @ValueSource(strings = {"+", "-", "*", "/", "%"})
  void operatorsAgreeWithBigDecimal(String operator) {
    for (int round = 0; round < ROUNDS; round++) {
      DecimalType leftType = type();
      DecimalType rightType = type();
      List<BigDecimal> left = values(leftType);
      List<BigDecimal> right = values(rightType);
      Expression call =
          FunctionRegistry.call(
              operator,
              LEGACY,
              null,
              new Column(0, leftType, true),
              new Column(1, rightType, true));
      DecimalType type = (DecimalType) call.type();
      FlatVector results =
          evaluate(call, Values.toVector(leftType, left), Values.toVector(rightType, right));
      for (int row = 0; row < ROWS; row++) {
        assertThat(Values.get(type, results, row))
            .as("%s %s %s as %s", left.get(row), operator, right.get(row), type)
            .isEqualTo(expected(operator, left.get(row), right.get(row), type));
      }
    }
  }

  @Test
  void castsAgreeWithBigDecimal() {
    for (int round = 0; round < ROUNDS; round++) {
      DecimalType source = type();
      DecimalType target = type();
      List<BigDecimal> values = values(source);
      FlatVector input = Values.toVector(source, values);
      Column column = new Column(0, source, true);
      Expression text = Casts.explicit(column, DataTypes.StringType, SqlSettings.DEFAULTS, null);
      FlatVector texts = evaluate(text, input);
      FlatVector direct = evaluate(Casts.tryCast(column, target, LEGACY, null), input);
      FlatVector throughText = evaluate(Casts.tryCast(text, target, LEGACY, null), input);
      FlatVector doubles = evaluate(Casts.tryCast(text, DataTypes.DoubleType, LEGACY, null), input);
      for (int row = 0; row < ROWS; row++) {
        BigDecimal value = values.get(row);
        assertThat(texts.getString(row)).isEqualTo(value.toPlainString());
        assertThat(Values.get(target, direct, row)).isEqualTo(fit(value, target));
        assertThat(Values.get(target, throughText, row)).isEqualTo(fit(value, target));
        assertThat(doubles.getDouble(row)).isEqualTo(Double.parseDouble(value.toString()));
      }
    }
  }

  @Test
  void wideningSharesTheValues() {
    DecimalType narrow = new DecimalType(15, 2);
    LongVector input = (LongVector) Values.toVector(narrow, values(narrow));
    Expression cast =
        Casts.implicit(new Column(0, narrow, true), new DecimalType(30, 2), LEGACY, null);

    assertThat(Casts.isLossless(cast)).isTrue();
    assertThat(((WideVector) evaluate(cast, input)).low()).isSameAs(input.values());
  }

  private static FlatVector evaluate(Expression expression, Vector... columns) {
    return EvaluationContext.now()
        .evaluator(expression)
        .evaluate(new Batch(columns, ROWS))
        .flatten();
  }

  private static @Nullable BigDecimal expected(
      String operator, BigDecimal left, BigDecimal right, DecimalType type) {
    return switch (operator) {
      case "+" -> fit(left.add(right), type);
      case "-" -> fit(left.subtract(right), type);
      case "*" -> fit(left.multiply(right), type);
      case "/" ->
          right.signum() == 0
              ? null
              : fit(left.divide(right, type.scale(), RoundingMode.HALF_UP), type);
      default -> right.signum() == 0 ? null : fit(left.remainder(right), type);
    };
  }

  private static @Nullable BigDecimal fit(BigDecimal value, DecimalType type) {
    BigDecimal rounded = value.setScale(type.scale(), RoundingMode.HALF_UP);
    return rounded.precision() <= type.precision() ? rounded : null;
  }

  private DecimalType type() {
    int precision = 1 + random.nextInt(38);
    return new DecimalType(
        precision, random.nextInt(1 + (random.nextBoolean() ? precision : Math.min(precision, 4))));
  }

  /** Values up to some size, many of them next to a power of two. */
  private List<BigDecimal> values(DecimalType type) {
    int bits = random.nextInt(3) == 0 ? 63 : 1 + random.nextInt(random.nextBoolean() ? 40 : 127);
    BigInteger limit = BigInteger.TEN.pow(type.precision());
    List<BigDecimal> values = new ArrayList<>();
    for (int row = 0; row < ROWS; row++) {
      BigInteger size =
          random.nextInt(4) == 0
              ? BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.valueOf(random.nextInt(2)))
              : new BigInteger(1 + random.nextInt(bits), random);
      BigDecimal value = new BigDecimal(size.mod(limit), type.scale());
      values.add(random.nextBoolean() ? value : value.negate());
    }
    return values;
  }
}
