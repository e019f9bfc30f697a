package io.enginesql.sql.expressions;

import io.enginesql.core.Row;
import io.enginesql.parser.internal.expression.FunctionCall;
import io.enginesql.planner.internal.binder.bound.RoutineCall;
import io.enginesql.sql.Column;
import io.enginesql.sql.internal.column.Columns;
import io.enginesql.sql.internal.typed.Aggregators;
import io.enginesql.types.DataType;
import io.enginesql.types.StructType;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An aggregate whose arguments and state are rows. An {@link Aggregator} is easier to write. */
public abstract class UserDefinedAggregateFunction implements Serializable {
  private static final long serialVersionUID = 1;

  /** What the arguments are cast to. */
  public abstract StructType inputSchema();

  /** The fields of the state that each group has. */
  public abstract StructType bufferSchema();

  /** The type of the result. */
  public abstract DataType dataType();

  /** Whether the same rows always give the same result. */
  public abstract boolean deterministic();

  /** Sets the state of a group without rows. */
  public abstract void initialize(MutableAggregationBuffer buffer);

  /** Adds one row's arguments to the state. */
  public abstract void update(MutableAggregationBuffer buffer, Row input);

  /** Adds the second state to the first. */
  public abstract void merge(MutableAggregationBuffer buffer, Row other);

  /** The result for a group whose rows are all in the state. */
  public abstract @Nullable Object evaluate(Row buffer);

  /** A call of the aggregate. */
  public Column apply(Column... arguments) {
    return call(FunctionCall.Modifiers.NONE, arguments);
  }

  /** A call that takes each combination of arguments once. */
  public Column distinct(Column... arguments) {
    return call(FunctionCall.Modifiers.DISTINCT, arguments);
  }

  private Column call(FunctionCall.Modifiers modifiers, Column[] arguments) {
    String name = getClass().getSimpleName().toLowerCase(Locale.ROOT);
    return Columns.of(
        new RoutineCall(
            Aggregators.declare(name, this),
            new FunctionCall(List.of(name), Columns.nodes(arguments), modifiers, null)));
  }
}
