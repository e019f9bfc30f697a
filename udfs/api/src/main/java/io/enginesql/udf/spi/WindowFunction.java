package io.enginesql.udf.spi;

import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import java.io.Serializable;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What a window computes for each row. */
public sealed interface WindowFunction extends Serializable {
  DataType type();

  boolean nullable();

  List<Expression> expressions();

  WindowFunction mapExpressions(UnaryOperator<Expression> rewrite);

  /** The ways to number a row by its place in the partition. */
  enum Numbering {
    ROW_NUMBER,
    RANK,
    DENSE_RANK,
    PERCENT_RANK,
    CUME_DIST,
    NTILE
  }

  /** A number from the row's place. Only NTILE uses {@code buckets}. */
  record Ranking(Numbering numbering, int buckets) implements WindowFunction {
    @Override
    public DataType type() {
      return numbering == Numbering.PERCENT_RANK || numbering == Numbering.CUME_DIST
          ? DataTypes.DoubleType
          : DataTypes.IntegerType;
    }

    @Override
    public boolean nullable() {
      return false;
    }

    @Override
    public List<Expression> expressions() {
      return List.of();
    }

    @Override
    public WindowFunction mapExpressions(UnaryOperator<Expression> rewrite) {
      return this;
    }
  }

  /**
   * The value {@code offset} rows on (lead) or, if negative, back (lag); else the fallback, of the
   * same type.
   */
  record Shift(Expression value, long offset, Expression fallback, boolean ignoreNulls)
      implements WindowFunction {
    @Override
    public DataType type() {
      return value.type();
    }

    @Override
    public boolean nullable() {
      return value.nullable() || fallback.nullable();
    }

    @Override
    public List<Expression> expressions() {
      return List.of(value, fallback);
    }

    @Override
    public WindowFunction mapExpressions(UnaryOperator<Expression> rewrite) {
      return new Shift(rewrite.apply(value), offset, rewrite.apply(fallback), ignoreNulls);
    }
  }

  /** The value at a place in the frame, counted from 1. */
  record NthValue(Expression value, long place, boolean ignoreNulls) implements WindowFunction {
    @Override
    public DataType type() {
      return value.type();
    }

    @Override
    public boolean nullable() {
      return true;
    }

    @Override
    public List<Expression> expressions() {
      return List.of(value);
    }

    @Override
    public WindowFunction mapExpressions(UnaryOperator<Expression> rewrite) {
      return new NthValue(rewrite.apply(value), place, ignoreNulls);
    }
  }

  /** An aggregate over the frame. */
  record OverFrame(AggregateCall call) implements WindowFunction {
    @Override
    public DataType type() {
      return call.function().resultType();
    }

    @Override
    public boolean nullable() {
      return call.function().nullable();
    }

    @Override
    public List<Expression> expressions() {
      return Stream.concat(call.arguments().stream(), Stream.of(call.filter())).toList();
    }

    @Override
    public WindowFunction mapExpressions(UnaryOperator<Expression> rewrite) {
      return new OverFrame(call.mapExpressions(rewrite));
    }
  }
}
