package io.enginesql.planner.internal.physical;

import io.enginesql.connector.Table;
import io.enginesql.core.internal.Lists;
import io.enginesql.planner.internal.step.JoinKeys;
import io.enginesql.planner.internal.step.JoinKind;
import io.enginesql.planner.internal.step.PartitionMapper;
import io.enginesql.planner.internal.step.Recursion;
import io.enginesql.planner.internal.step.SortKey;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.planner.internal.step.WorkTable;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.Expression;
import java.io.Serializable;
import java.util.List;
import java.util.function.UnaryOperator;

/** What one node of a physical plan does. Expressions read the input's columns by position. */
public sealed interface Operator extends Serializable {
  default Operator mapExpressions(UnaryOperator<Expression> rewrite) {
    return this;
  }

  /**
   * Reads the given columns of a table, in the rows that pass all filters. Each task may stop after
   * {@code enoughRows}.
   */
  record Scan(Table table, List<Integer> columns, List<Expression> filters, long enoughRows)
      implements Operator {
    @Override
    public Operator mapExpressions(UnaryOperator<Expression> rewrite) {
      return new Scan(table, columns, Lists.map(filters, rewrite), enoughRows);
    }
  }

  /** No rows. */
  record Empty() implements Operator {}

  record Filter(Expression condition) implements Operator {
    @Override
    public Operator mapExpressions(UnaryOperator<Expression> rewrite) {
      return new Filter(rewrite.apply(condition));
    }
  }

  record Project(List<Expression> values) implements Operator {
    @Override
    public Operator mapExpressions(UnaryOperator<Expression> rewrite) {
      return new Project(Lists.map(values, rewrite));
    }
  }

  /**
   * Gives the keys, then the calls' results. Keys, arguments and filters are plain columns, and no
   * call is DISTINCT.
   */
  record Aggregate(List<Integer> keys, List<AggregateCall> calls) implements Operator {}

  /**
   * Builds a table of the right input and probes it with the left.
   *
   * @param test for a mark join, what is ORed over the matches; otherwise TRUE
   */
  record Join(JoinKind kind, JoinKeys keys, Expression test) implements Operator {
    @Override
    public Operator mapExpressions(UnaryOperator<Expression> rewrite) {
      return new Join(kind, keys.mapExpressions(rewrite), rewrite.apply(test));
    }
  }

  /** The first rows in an order, found without sorting the others. */
  record Top(List<SortKey> keys, int count) implements Operator {
    @Override
    public Operator mapExpressions(UnaryOperator<Expression> rewrite) {
      return new Top(SortKey.mapAll(keys, rewrite), count);
    }
  }

  record Apply(Step step) implements Operator {
    @Override
    public Operator mapExpressions(UnaryOperator<Expression> rewrite) {
      return new Apply(step.mapExpressions(rewrite));
    }
  }

  record Union() implements Operator {}

  /** Fills each table from the input at its position, in turn, then gives the last input's rows. */
  record With(List<WorkTable> tables) implements Operator {}

  record MapPartitions(PartitionMapper mapper) implements Operator {}

  /**
   * The first input, then the second over and over.
   *
   * @param enoughRows how many rows a limit above wants
   */
  record Recurse(Recursion recursion, long enoughRows) implements Operator {}
}
