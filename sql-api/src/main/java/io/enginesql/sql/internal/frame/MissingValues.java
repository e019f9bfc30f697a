package io.enginesql.sql.internal.frame;

import io.enginesql.core.internal.Lists;
import io.enginesql.parser.internal.expression.Alias;
import io.enginesql.parser.internal.expression.CaseWhen;
import io.enginesql.parser.internal.expression.OperatorCall;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.sql.internal.column.Calls;
import io.enginesql.sql.internal.column.ColumnList;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.spi.TypeKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Drops, fills and replaces nulls and NaNs. */
public record MissingValues(Frame frame) {
  /** Keeps the rows in which at least so many of the columns have a value. */
  public Frame drop(int leastPresent, List<ExpressionNode> columns) {
    Frame chosen = frame.select(columns);
    List<ExpressionNode> present =
        Lists.map(
            chosen.positions(),
            i ->
                Calls.cast(
                    OperatorCall.of("isnotnull", withoutNaN(columns.get(i), chosen.type(i))),
                    DataTypes.IntegerType));
    return frame.where(OperatorCall.of(">=", sum(present), Calls.literal(leastPresent)));
  }

  /** Fills those of the columns whose kind of type is the value's. */
  public Frame fill(Object value, List<ExpressionNode> columns) {
    Map<Integer, Object> values = new HashMap<>();
    positions(columns).filter(i -> suits(value, frame.type(i))).forEach(i -> values.put(i, value));
    return filled(values);
  }

  public Frame fill(Map<String, ?> byName) {
    Map<Integer, Object> values = new HashMap<>();
    byName.forEach(
        (name, value) -> {
          if (!(value instanceof Number || value instanceof String || value instanceof Boolean)) {
            throw new IllegalArgumentException(
                "`"
                    + name
                    + "` can be filled with a number, a string or a boolean, but not with "
                    + value
                    + ".");
          }
          positions(List.of(frame.column(name))).forEach(i -> values.put(i, value));
        });
    return filled(values);
  }

  public Frame replace(List<ExpressionNode> columns, Map<?, ?> replacements) {
    if (replacements.isEmpty()) {
      return frame;
    }
    Object sample = replacements.keySet().iterator().next();
    Set<Integer> chosen =
        positions(columns)
            .filter(i -> suits(sample, frame.type(i)))
            .boxed()
            .collect(Collectors.toSet());
    return changed(
        chosen,
        i -> {
          List<ExpressionNode> conditions = new ArrayList<>();
          List<ExpressionNode> results = new ArrayList<>();
          replacements.forEach(
              (old, replacement) -> {
                conditions.add(OperatorCall.of("=", frame.column(i), Calls.literal(old)));
                results.add(Calls.cast(Calls.literal(replacement), frame.type(i)));
              });
          return new CaseWhen(conditions, results, frame.column(i), null);
        });
  }

  private Frame filled(Map<Integer, Object> values) {
    return changed(
        values.keySet(),
        i ->
            Calls.function(
                "coalesce",
                List.of(
                    withoutNaN(frame.column(i), frame.type(i)),
                    Calls.cast(Calls.literal(values.get(i)), frame.type(i)))));
  }

  private Frame changed(Set<Integer> positions, IntFunction<ExpressionNode> change) {
    return frame.select(
        Lists.map(
            frame.positions(),
            i ->
                positions.contains(i)
                    ? Alias.of(change.apply(i), frame.name(i))
                    : frame.column(i)));
  }

  private IntStream positions(List<ExpressionNode> columns) {
    return ColumnList.expand(columns).stream()
        .flatMapToInt(column -> new Projections(frame).positionOf(column).stream());
  }

  /** Balanced, so that thousands of columns make no deep tree. */
  private static ExpressionNode sum(List<ExpressionNode> terms) {
    int half = terms.size() / 2;
    return half > 0
        ? OperatorCall.of("+", sum(terms.subList(0, half)), sum(terms.subList(half, terms.size())))
        : terms.isEmpty() ? Calls.literal(0) : terms.get(0);
  }

  private static ExpressionNode withoutNaN(ExpressionNode column, DataType type) {
    return type.kind().isFloatingPoint()
        ? Calls.ifElse(OperatorCall.of("isnan", column), Calls.nullOf(type), column)
        : column;
  }

  private static boolean suits(Object value, DataType type) {
    return value instanceof Number
        ? type.kind().isNumeric()
        : type.kind() == (value instanceof Boolean ? TypeKind.BOOLEAN : TypeKind.STRING);
  }
}
