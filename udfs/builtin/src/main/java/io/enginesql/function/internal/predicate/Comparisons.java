package io.enginesql.function.internal.predicate;

import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.cast.CastRules;
import io.enginesql.function.internal.cast.Casts;
import io.enginesql.function.internal.cast.Coercion;
import io.enginesql.function.internal.cast.DecimalTypes;
import io.enginesql.function.internal.eval.EvaluationContext;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DecimalType;
import io.enginesql.types.internal.Types;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Comparison;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.Operation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the type in which values are compared. */
public final class Comparisons {
  private Comparisons() {}

  public static Expression compare(
      CallSite call, Comparison comparison, Expression left, Expression right) {
    boolean equality = comparison.holds(-1) == comparison.holds(1);
    DataType type = operandType(call, left, right, equality);
    if (type == null) {
      throw call.mismatch(
          "BINARY_OP_DIFF_TYPES",
          left.type().sql() + " cannot be compared with " + right.type().sql() + ".");
    }
    requireOrder(call, type);
    return new Expression.Compare(comparison, call.cast(left, type), call.cast(right, type));
  }

  /** Refuses a type whose values have no order, which is one with maps or calendar intervals. */
  public static void requireOrder(CallSite call, DataType type) {
    if (Types.contains(
        type, part -> part.kind() == TypeKind.MAP || part.kind() == TypeKind.CALENDAR_INTERVAL)) {
      throw call.mismatch(
          "INVALID_ORDERING_TYPE", "values of " + type.sql() + " cannot be compared.");
    }
  }

  /** Whether the first argument is among the others. */
  static Expression in(CallSite call) {
    DataType first = call.type(0);
    boolean alike = call.types().stream().allMatch(type -> sameStructure(first, type));
    List<Expression> values =
        alike
            ? call.arguments().stream()
                .map(value -> call.cast(value, Types.asNullable(first)))
                .toList()
            : call.unify(call.arguments());
    requireOrder(call, values.get(0).type());
    Set<Object> constants = new LinkedHashSet<>();
    List<Expression> others = new ArrayList<>();
    for (Expression candidate : values.subList(1, values.size())) {
      Object constant = constantOrNull(candidate);
      if (constant != null) {
        constants.add(constant);
      } else {
        others.add(candidate);
      }
    }
    return Operands.once(
        values.get(0),
        operand -> {
          List<Expression> tests = new ArrayList<>();
          if (constants.size() == 1) {
            others.add(0, new Literal(constants.iterator().next(), operand.type()));
          } else if (!constants.isEmpty()) {
            tests.add(new Expression.In(operand, List.copyOf(constants)));
          }
          others.forEach(
              other -> tests.add(new Expression.Compare(Comparison.EQUAL, operand, other)));
          return Expressions.or(tests);
        });
  }

  /** The value of a literal or a cast of one, as a list of dates has them. */
  private static @Nullable Object constantOrNull(Expression expression) {
    boolean simple =
        !Expressions.contains(
            expression,
            part ->
                !(part instanceof Literal
                    || (part instanceof Expression.Invoke cast
                        && cast.operation().name().equals(Casts.NAME)
                        && cast.operation().volatility() == Operation.Volatility.ALWAYS_SAME)));
    try {
      return simple ? EvaluationContext.now().fold(expression).value() : null;
    } catch (SqlException failsOnlyIfReached) {
      return null;
    }
  }

  private static @Nullable DataType operandType(
      CallSite call, Expression left, Expression right, boolean equality) {
    DataType first = left.type();
    DataType second = right.type();
    if (first.kind().isNested() && second.kind().isNested()) {
      Coercion coercion = call.ansi() ? Coercion.ANSI : Coercion.LEGACY;
      return coercion
          .tightestType(first, second)
          .orElse(sameStructure(first, second) ? Types.asNullable(first) : null);
    }
    if (isExact(first)
        && isExact(second)
        && (first instanceof DecimalType || second instanceof DecimalType)) {
      return exactType(left, right);
    }
    if (!call.ansi()) {
      DataType legacy = legacyType(first, second, equality);
      legacy = legacy != null ? legacy : legacyType(second, first, equality);
      if (legacy != null) {
        return legacy;
      }
    }
    boolean textAndInterval =
        first.kind().isAnsiInterval() != second.kind().isAnsiInterval()
            && (first.kind() == TypeKind.STRING || second.kind() == TypeKind.STRING);
    return textAndInterval ? null : call.commonType(List.of(first, second)).orElse(null);
  }

  /** A literal takes the other side's type if it can do so exactly, which spares a cast. */
  private static DataType exactType(Expression left, Expression right) {
    if (fitsExactly(right, left.type())) {
      return left.type();
    }
    return fitsExactly(left, right.type())
        ? right.type()
        : DecimalTypes.wider(DecimalTypes.of(left), DecimalTypes.of(right));
  }

  private static boolean fitsExactly(Expression operand, DataType type) {
    if (!(operand instanceof Literal literal
        && literal.value() instanceof BigDecimal value
        && type instanceof DecimalType decimal)) {
      return false;
    }
    return value.stripTrailingZeros().scale() <= decimal.scale()
        && value.precision() - value.scale() <= DecimalTypes.integerDigits(decimal);
  }

  /** Outside ANSI mode, a string yields to the other type, and so does a boolean to a number. */
  private static @Nullable DataType legacyType(
      DataType yielding, DataType other, boolean equality) {
    TypeKind kind = other.kind();
    if (yielding.kind() == TypeKind.STRING && Coercion.isAtomic(kind) && !kind.isAnsiInterval()) {
      return kind == TypeKind.DECIMAL ? DataTypes.DoubleType : other;
    }
    return equality && yielding.kind() == TypeKind.BOOLEAN && kind.isNumeric() ? other : null;
  }

  private static boolean isExact(DataType type) {
    return type.kind().isIntegral() || type.kind() == TypeKind.DECIMAL;
  }

  /** Whether the types differ at most in the names of fields and in what may be null. */
  private static boolean sameStructure(DataType left, DataType right) {
    return left.kind().isNested()
        ? CastRules.allParts(left, right, Comparisons::sameStructure)
        : left.equals(right);
  }
}
