package io.enginesql.sql.internal.frame;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.internal.Lists;
import io.enginesql.parser.internal.expression.Alias;
import io.enginesql.parser.internal.expression.OperatorCall;
import io.enginesql.parser.internal.expression.Over;
import io.enginesql.parser.internal.expression.SortItem;
import io.enginesql.parser.internal.expression.WindowSpec;
import io.enginesql.parser.internal.relation.JoinNode;
import io.enginesql.parser.internal.relation.SetOperation;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.planner.internal.binder.bound.ColumnReference;
import io.enginesql.sql.internal.column.Calls;
import io.enginesql.sql.internal.column.ColumnNames;
import io.enginesql.types.StructType;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Joins and unions of two queries. */
public record Combinations(Frame left, Frame right) {
  public Frame join(
      @Nullable ExpressionNode condition, List<String> using, String kind, boolean lateral) {
    return left.derive(
        new JoinNode(
            left.node(), left.nodeOf(right), kind(kind), condition, using, false, lateral, null));
  }

  /**
   * Each left row with the right rows that rank first for it. A pair whose rank is null does not
   * count.
   */
  public Frame nearest(
      ExpressionNode ranking, int count, String mode, String direction, String kind) {
    if (count < 1
        || !mode.matches("(?i)exact|approx")
        || !direction.matches("(?i)distance|similarity")
        || !Set.of(JoinNode.Kind.INNER, JoinNode.Kind.LEFT).contains(kind(kind))) {
      throw new AnalysisException(
          "INVALID_PARAMETER_VALUE.NEAREST_BY",
          "nearestByJoin takes a positive count, the mode exact or approx, the direction distance"
              + " or similarity, and an inner or left join.");
    }
    ExpressionNode all = ColumnNames.node("*");
    Frame numbered =
        left.select(
            List.of(
                all, Alias.of(Calls.function("monotonically_increasing_id", List.of()), "#row")));
    Frame pairs =
        new Combinations(numbered, right)
            .join(OperatorCall.of("isnotnull", ranking), List.of(), kind, false);
    SortItem order = new SortItem(ranking, direction.equalsIgnoreCase("distance"), false, null);
    WindowSpec window =
        new WindowSpec(null, List.of(ColumnNames.node("#row")), List.of(order), null, null);
    Frame ranked =
        pairs.select(
            List.of(
                all,
                Alias.of(
                    new Over(Calls.function("row_number", List.of()), window, null), "#rank")));
    return new Projections(
            ranked.where(OperatorCall.of("<=", ColumnNames.node("#rank"), Calls.literal(count))))
        .dropNames(List.of("#row", "#rank"));
  }

  /** The columns of both sides, which must have the same rows. */
  public Frame zip() {
    BoundQuery other = new Frame(left.session(), left.nodeOf(right)).query();
    return left.query()
        .zip(other)
        .map(both -> Frame.of(left.session(), both))
        .orElseThrow(
            () ->
                new AnalysisException(
                    "ZIP_PLANS_NOT_MERGEABLE",
                    "zip needs two Datasets that only select and compute columns of the same one."
                        + " After a filter, a join, a window or the like, use join."));
  }

  public Frame unionByName(boolean allowMissing) {
    StructType all =
        (StructType)
            FieldsByName.merge(left.schema(), right.schema(), allowMissing, left.settings());
    return arranged(left, all).combine(SetOperation.Kind.UNION, true, arranged(right, all));
  }

  private static Frame arranged(Frame side, StructType all) {
    return side.select(
        Lists.map(
            List.of(all.fields()),
            field -> {
              List<Integer> found = side.positionsOf(field.name());
              if (found.size() > 1) {
                throw new AnalysisException(
                    "COLUMN_ALREADY_EXISTS",
                    "A union by name cannot have two columns `" + field.name() + "`.");
              }
              ExpressionNode value =
                  found.isEmpty()
                      ? Calls.nullOf(field.dataType())
                      : FieldsByName.arrange(
                          side.column(found.get(0)),
                          side.type(found.get(0)),
                          field.dataType(),
                          side.settings());
              return value instanceof ColumnReference ? value : Alias.of(value, field.name());
            }));
  }

  public static JoinNode.Kind kind(String name) {
    return switch (name.toLowerCase(Locale.ROOT).replace("_", "")) {
      case "inner" -> JoinNode.Kind.INNER;
      case "cross" -> JoinNode.Kind.CROSS;
      case "left", "leftouter" -> JoinNode.Kind.LEFT;
      case "right", "rightouter" -> JoinNode.Kind.RIGHT;
      case "outer", "full", "fullouter" -> JoinNode.Kind.FULL;
      case "semi", "leftsemi" -> JoinNode.Kind.SEMI;
      case "anti", "leftanti" -> JoinNode.Kind.ANTI;
      default ->
          throw new AnalysisException(
              "UNSUPPORTED_JOIN_TYPE",
              "'"
                  + name
                  + "' is no kind of join. Use inner, cross, left, right, full, left_semi or"
                  + " left_anti.");
    };
  }
}
