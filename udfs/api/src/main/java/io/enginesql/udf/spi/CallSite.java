package io.enginesql.udf.spi;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.error.Position;
import io.enginesql.core.error.SqlException;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.types.DataType;
import io.enginesql.types.StructField;
import io.enginesql.udf.internal.Expressions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One call of a function, as its resolver sees it. Arguments count from 0.
 *
 * <p>The site notes what the resolver learns from it, so that equal calls give equal operations and
 * others never do. It is not serializable: a kernel captures values read from it, never the site.
 */
public interface CallSite {
  /** The name or alias that was called, in lower case. */
  String name();

  SqlSettings settings();

  @Nullable Position position();

  /** The arguments. A lambda's place holds a NULL. */
  List<Expression> arguments();

  /** How an argument shows in a column's name. */
  String text(int index);

  /** The name of an argument that is a column, a field or has an alias. */
  Optional<String> fieldName(int index);

  boolean distinct();

  boolean ignoreNulls();

  /** The keys of WITHIN GROUP, if any. */
  List<WithinGroupKey> order();

  /** The value of an argument, boxed as {@code Values} says. Refuses one that is not constant. */
  @Nullable Object constant(int index);

  /** The number of parameters that a lambda argument is written with. */
  int lambdaParameterCount(int index);

  /** Binds a lambda argument, and refuses it if it has another number of parameters. */
  BoundLambda lambda(int index, List<StructField> parameters);

  /** An argument cast as for a parameter of that type. Refuses one that cannot be. */
  Expression coerce(int index, ArgumentType expected);

  /** The type that an implicit cast to a parameter's type would give, if there is such a cast. */
  Optional<DataType> implicitType(DataType actual, ArgumentType expected);

  /** The type that all can be widened to, as for the branches of CASE. */
  Optional<DataType> commonType(List<DataType> types);

  /** Casts as CAST does in the session's mode. A value of that type is returned as it is. */
  Expression cast(Expression value, DataType type);

  /** Calls a built-in scalar function or operator. */
  Expression call(String function, Expression... arguments);

  /** The same call with other arguments, which have not been checked against the signature. */
  CallSite with(List<Expression> arguments);

  /** Replaces the declaration's template for the column's name. */
  void showAs(String template);

  /** Applies a kernel to the arguments. */
  Expression invoke(
      DataType type, boolean nullable, Operation.NullHandling nulls, Kernel.Factory kernels);

  /** Applies an accumulator to the arguments, with DISTINCT if the call has it. */
  AggregateCall aggregate(
      DataType stateType, DataType resultType, boolean nullable, Accumulator.Factory accumulators);

  default int count() {
    return arguments().size();
  }

  default Expression argument(int index) {
    return arguments().get(index);
  }

  default DataType type(int index) {
    return argument(index).type();
  }

  default List<DataType> types() {
    return Expressions.types(arguments());
  }

  default boolean ansi() {
    return settings().ansi();
  }

  /** Whether two names are the same, in any case unless the session tells cases apart. */
  default boolean sameName(String left, String right) {
    return settings().sameName(left, right);
  }

  default boolean isConstant(int index) {
    return Expressions.isConstant(argument(index));
  }

  default CallSite with(Expression... arguments) {
    return with(List.of(arguments));
  }

  /** The same call with its first arguments coerced to these types. */
  default CallSite coerced(ArgumentType... expected) {
    List<Expression> coerced = new ArrayList<>(arguments());
    for (int i = 0; i < Math.min(expected.length, count()); i++) {
      coerced.set(i, coerce(i, expected[i]));
    }
    return with(coerced);
  }

  /** The values cast to their common type. Refuses values that have none. */
  default List<Expression> unify(List<Expression> values) {
    List<DataType> types = Expressions.types(values);
    Optional<DataType> common = commonType(types);
    if (common.isEmpty()) {
      String listed = types.stream().map(DataType::sql).collect(Collectors.joining(", "));
      throw mismatch("DATA_DIFF_TYPES", "the types " + listed + " have no common type.");
    }
    List<Expression> unified = new ArrayList<>(values.size());
    for (Expression value : values) {
      unified.add(cast(value, common.get()));
    }
    return List.copyOf(unified);
  }

  /** Applies a kernel whose result is null exactly where an argument is. */
  default Expression strict(DataType type, Kernel.Factory kernels) {
    return invoke(
        type, Expressions.anyNullable(arguments()), Operation.NullHandling.STRICT, kernels);
  }

  /** Applies a kernel whose result is null where an argument is, and perhaps elsewhere. */
  default Expression nullable(DataType type, Kernel.Factory kernels) {
    return invoke(type, true, Operation.NullHandling.STRICT, kernels);
  }

  default Expression neverNull(DataType type, Kernel.Factory kernels) {
    return invoke(type, false, Operation.NullHandling.NEVER_NULL, kernels);
  }

  /** Applies a kernel that has rules of its own for nulls. */
  default Expression custom(DataType type, Kernel.Factory kernels) {
    return invoke(type, true, Operation.NullHandling.CUSTOM, kernels);
  }

  /** Applies a kernel that fails on bad input, or with {@code fails} false gives null for it. */
  default Expression failsOrNull(boolean fails, DataType type, Kernel.Factory kernels) {
    return fails
        ? strict(type, kernels)
        : nullable(type, task -> Kernels.nullOnError(type, kernels.create(task)));
  }

  /** An error about this call, to be thrown. The detail follows the function's name. */
  default SqlException error(String condition, String detail) {
    return new AnalysisException(condition, "Cannot call `" + name() + "`: " + detail)
        .at(position());
  }

  /** An error with a sub-condition of DATATYPE_MISMATCH. */
  default SqlException mismatch(String subCondition, String detail) {
    return error("DATATYPE_MISMATCH." + subCondition, detail);
  }

  default SqlException wrongType(int index, String expected) {
    return mismatch(
        "UNEXPECTED_INPUT_TYPE",
        "argument " + (index + 1) + " must be " + expected + ", but is " + type(index).sql() + ".");
  }

  default SqlException wrongCount(String expected) {
    return error(
        "WRONG_NUM_ARGS.WITHOUT_SUGGESTION",
        "it takes " + expected + " argument(s), but was given " + count() + ".");
  }
}
