package io.enginesql.sql.expressions;

import io.enginesql.sql.Encoder;
import io.enginesql.sql.TypedColumn;
import io.enginesql.sql.internal.column.Columns;
import io.enginesql.sql.internal.typed.TypedAggregate;
import java.io.Serializable;

/** An aggregate of objects of the type IN, which folds them into a BUF and makes an OUT of that. */
public abstract class Aggregator<IN, BUF, OUT> implements Serializable {
  private static final long serialVersionUID = 1;

  /** The state of a group without objects. */
  public abstract BUF zero();

  /** Adds an object. It may change the state and return it. */
  public abstract BUF reduce(BUF state, IN object);

  /** Joins the states of two parts of a group. */
  public abstract BUF merge(BUF first, BUF second);

  /** The result for a group whose inputs are all in the state. */
  public abstract OUT finish(BUF state);

  /** Stores states on their way between tasks. */
  public abstract Encoder<BUF> bufferEncoder();

  /** Turns the result into a column. */
  public abstract Encoder<OUT> outputEncoder();

  /** The aggregate of the whole objects of the Dataset or group that it is passed to. */
  public TypedColumn<IN, OUT> toColumn() {
    return Columns.typed(new TypedAggregate(this), outputEncoder());
  }
}
