package io.enginesql.sql.internal.column;

import io.enginesql.core.internal.Lists;
import io.enginesql.parser.internal.expression.Alias;
import io.enginesql.parser.internal.expression.CastNode;
import io.enginesql.parser.internal.expression.ColumnName;
import io.enginesql.parser.internal.expression.FunctionCall;
import io.enginesql.parser.internal.expression.OperatorCall;
import io.enginesql.parser.internal.expression.SimpleLiteral;
import io.enginesql.parser.internal.expression.SortItem;
import io.enginesql.parser.internal.expression.Star;
import io.enginesql.parser.internal.tree.SyntaxNode;
import io.enginesql.planner.internal.binder.bound.BoundValue;
import io.enginesql.planner.internal.binder.bound.ColumnReference;
import io.enginesql.planner.internal.binder.bound.RoutineCall;
import io.enginesql.types.StringType;
import java.util.List;

/** How a Column prints. */
public final class ColumnText {
  private ColumnText() {}

  public static String of(SyntaxNode node) {
    if (node instanceof ColumnName name) {
      return String.join(
          ".", Lists.map(name.parts, part -> part.contains(".") ? "`" + part + "`" : part));
    } else if (node instanceof ColumnReference column) {
      return column.fields.isEmpty()
          ? column.attribute.name()
          : column.fields.get(column.fields.size() - 1);
    } else if (node instanceof BoundValue constant) {
      return constant.value.type() instanceof StringType
          ? "'" + constant.text + "'"
          : constant.text;
    } else if (node instanceof SimpleLiteral literal) {
      return literal.text;
    } else if (node instanceof Star star) {
      return String.join(".", Lists.concat(star.qualifier, List.of("*")));
    } else if (node instanceof Alias alias) {
      return of(alias.value) + " AS " + String.join(", ", alias.names);
    } else if (node instanceof CastNode cast) {
      return (cast.nullOnError ? "TRY_CAST(" : "CAST(")
          + of(cast.operand)
          + " AS "
          + cast.type.sql()
          + ")";
    } else if (node instanceof SortItem item) {
      return of(item.value)
          + (item.ascending ? " ASC" : " DESC")
          + (item.nullsFirst ? " NULLS FIRST" : " NULLS LAST");
    }
    return callee(node) + "(" + String.join(", ", Lists.map(node.children(), ColumnText::of)) + ")";
  }

  private static String callee(SyntaxNode node) {
    if (node instanceof FunctionCall call) {
      return String.join(".", call.name);
    } else if (node instanceof RoutineCall call) {
      return call.function.name();
    }
    return node instanceof OperatorCall call ? call.operator : node.getClass().getSimpleName();
  }
}
