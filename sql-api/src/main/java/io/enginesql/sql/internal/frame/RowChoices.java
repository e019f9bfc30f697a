package io.enginesql.sql.internal.frame;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.internal.Lists;
import io.enginesql.core.internal.Suggestions;
import io.enginesql.parser.internal.expression.ColumnName;
import io.enginesql.parser.internal.relation.Hint;
import io.enginesql.parser.internal.relation.Hinted;
import io.enginesql.parser.internal.relation.TableSample;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.planner.internal.algebra.Algebra;
import io.enginesql.planner.internal.algebra.Relation;
import io.enginesql.planner.internal.binder.bound.Attribute;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.sql.internal.column.Calls;
import io.enginesql.types.CalendarIntervalType;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.MapType;
import io.enginesql.types.internal.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;

/** Calls that choose some of a query's rows, or number them. */
public record RowChoices(Frame frame) {
  /** One whole row for each combination of the named columns. */
  public Frame dropDuplicates(List<String> names) {
    Set<Integer> keys = new LinkedHashSet<>();
    for (String name : names) {
      List<Integer> found = frame.positionsOf(name);
      if (found.isEmpty()) {
        throw new AnalysisException(
            "UNRESOLVED_COLUMN_AMONG_FIELD_NAMES",
            "There is no column `"
                + name
                + "`."
                + Suggestions.didYouMean(name, List.of(frame.schema().fieldNames())));
      }
      keys.addAll(found);
    }
    if (keys.isEmpty()) {
      return frame.limit(1);
    }
    List<ExpressionNode> items =
        Lists.map(
            frame.positions(),
            i ->
                keys.contains(i)
                    ? frame.column(i)
                    : Calls.function("first", List.of(frame.column(i))));
    return frame.aggregate(keys.stream().map(frame::column).toList(), items).namedLike(frame);
  }

  public Frame sample(boolean withReplacement, double fraction, long seed) {
    if (!(fraction >= 0 && (withReplacement || fraction <= 1))) {
      throw new IllegalArgumentException(
          "The fraction of a sample must be "
              + (withReplacement ? "at least 0" : "from 0 to 1")
              + ", but is "
              + fraction
              + ".");
    }
    return frame.derive(new TableSample(frame.node(), 0, fraction, withReplacement, seed, null));
  }

  /** The rows are sorted first, so that each draws the same number in each of the parts. */
  public List<Frame> randomSplit(double[] weights, long seed) {
    double total = DoubleStream.of(weights).sum();
    if (!(total > 0) || DoubleStream.of(weights).anyMatch(weight -> weight < 0)) {
      throw new IllegalArgumentException(
          "Weights must not be negative, and must have a positive sum, but are "
              + Arrays.toString(weights)
              + ".");
    }
    Frame sorted =
        frame.sort(
            frame.positions().stream()
                .filter(i -> isOrdered(frame.type(i)))
                .map(frame::column)
                .toList(),
            false);
    List<Frame> parts = new ArrayList<>();
    double lower = 0;
    for (double weight : weights) {
      double upper = lower + weight / total;
      parts.add(frame.derive(new TableSample(sorted.node(), lower, upper, false, seed, null)));
      lower = upper;
    }
    return parts;
  }

  /** Adds a column that counts the rows from 0, in their order. */
  public Frame zipWithIndex(String name) {
    Algebra algebra = frame.session().algebra();
    BoundQuery query = frame.query();
    Attribute index = new Attribute(name, algebra.newColumn(DataTypes.LongType, false));
    Relation numbered = algebra.apply(query.rows(), new Step.NumberRows(), List.of(index.column()));
    return Frame.of(
        frame.session(),
        BoundQuery.of(algebra, numbered, Lists.concat(query.attributes(), List.of(index))));
  }

  /** The arguments of a hint are numbers, column names or Columns. */
  public Frame hint(String name, List<?> arguments) {
    List<ExpressionNode> nodes =
        Lists.map(
            arguments,
            argument ->
                argument instanceof Integer number
                    ? Calls.integer(number)
                    : argument instanceof String column
                        ? new ColumnName(List.of(column), null)
                        : Calls.literal(argument));
    return frame.derive(new Hinted(frame.node(), List.of(new Hint(name, nodes, null)), null));
  }

  private static boolean isOrdered(DataType type) {
    return !Types.contains(
        type, part -> part instanceof MapType || part instanceof CalendarIntervalType);
  }
}
