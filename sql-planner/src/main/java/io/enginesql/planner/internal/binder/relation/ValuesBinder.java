package io.enginesql.planner.internal.binder.relation;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.error.SqlException;
import io.enginesql.core.internal.Lists;
import io.enginesql.function.internal.cast.Coercion;
import io.enginesql.parser.internal.relation.InlineTable;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.planner.internal.algebra.Relation;
import io.enginesql.planner.internal.binder.bound.Attribute;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.planner.internal.binder.bound.Errors;
import io.enginesql.planner.internal.binder.expression.BindingContext;
import io.enginesql.planner.internal.binder.expression.Scope;
import io.enginesql.types.DataType;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import java.util.ArrayList;
import java.util.List;

/** Binds VALUES. */
final class ValuesBinder {
  private final BindingContext environment;
  private final InlineTable node;

  ValuesBinder(BindingContext environment, InlineTable node) {
    this.environment = environment;
    this.node = node;
  }

  BoundQuery bind() {
    Scope scope = Scope.empty(environment);
    int width = node.columns.isEmpty() ? node.rows.get(0).size() : node.columns.size();
    List<List<Expression>> rows = new ArrayList<>();
    for (List<ExpressionNode> cells : node.rows) {
      rows.add(new ArrayList<>(Lists.map(cells, cell -> cell(scope, cell))));
      if (cells.size() != width) {
        throw Errors.at(
            cells.isEmpty() ? node : cells.get(0),
            "INVALID_INLINE_TABLE.NUM_COLUMNS_MISMATCH",
            "Row "
                + rows.size()
                + " has "
                + cells.size()
                + " value(s), but the table has "
                + width
                + " column(s).");
      }
    }
    List<String> names =
        node.columns.isEmpty()
            ? Lists.map(Lists.range(1, width + 1), number -> "col" + number)
            : node.columns;
    List<DataType> types =
        Lists.map(Lists.range(0, width), column -> type(rows, column, names.get(column)));
    Relation relation;
    try {
      for (List<Expression> row : rows) {
        for (int column = 0; column < width; column++) {
          row.set(column, environment.cast(row.get(column), types.get(column), node));
        }
      }
      relation = environment.algebra().values(rows);
    } catch (SqlException e) {
      throw new AnalysisException(
              "INVALID_INLINE_TABLE.FAILED_SQL_EXPRESSION_EVALUATION",
              "A value cannot be computed: [" + e.getCondition() + "] " + e.detail(),
              e)
          .at(e.position());
    }
    return BoundQuery.of(
        environment.algebra(),
        relation,
        Lists.map(
            Lists.range(0, width),
            column -> new Attribute(names.get(column), relation.columns().get(column))));
  }

  private static Expression cell(Scope scope, ExpressionNode cell) {
    Expression value = scope.bind(cell).expression();
    if (!Expressions.isConstant(value)) {
      throw Errors.at(
          cell,
          "INVALID_INLINE_TABLE.CANNOT_EVALUATE_EXPRESSION_IN_INLINE_TABLE",
          "VALUES takes constants. For other values, use SELECT with UNION ALL.");
    }
    return value;
  }

  private DataType type(List<List<Expression>> rows, int column, String name) {
    List<DataType> types = rows.stream().map(row -> row.get(column).type()).distinct().toList();
    return Coercion.of(environment.settings())
        .commonTypeWithoutStrings(types)
        .orElseThrow(
            () ->
                Errors.at(
                    node,
                    "INVALID_INLINE_TABLE.INCOMPATIBLE_TYPES_IN_INLINE_TABLE",
                    "The values of `"
                        + name
                        + "` have no common type: "
                        + Errors.types(types)
                        + "."));
  }
}
