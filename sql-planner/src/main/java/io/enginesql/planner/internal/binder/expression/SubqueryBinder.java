package io.enginesql.planner.internal.binder.expression;

import io.enginesql.core.internal.Lists;
import io.enginesql.parser.internal.expression.ExistsQuery;
import io.enginesql.parser.internal.expression.FunctionCall;
import io.enginesql.parser.internal.expression.InQuery;
import io.enginesql.parser.internal.expression.RowConstructor;
import io.enginesql.parser.internal.expression.ScalarQuery;
import io.enginesql.parser.internal.relation.WrittenQuery;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.planner.internal.algebra.Algebra;
import io.enginesql.planner.internal.algebra.Relation;
import io.enginesql.planner.internal.binder.bound.Errors;
import io.enginesql.planner.internal.binder.bound.Value;
import io.enginesql.types.DataType;
import io.enginesql.udf.spi.Expression;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Binds the sub-queries that are expressions: scalar, EXISTS and IN. */
final class SubqueryBinder {
  private final Scope scope;
  private final BindingContext environment;
  private final OuterScope outer;

  SubqueryBinder(Scope scope) {
    this.scope = scope;
    this.environment = scope.environment();
    this.outer = OuterScope.ofSubquery(scope.sharingSubqueries(null));
  }

  Value bind(ExpressionNode node) {
    if (node instanceof ScalarQuery scalar) {
      return shared("", scalar.query, () -> scalar(scalar));
    }
    if (node instanceof ExistsQuery exists) {
      return shared("EXISTS", exists.query, () -> exists(exists));
    }
    InQuery in = (InQuery) node;
    List<Value> values = scope.bindAll(testedValues(in.value));
    return shared(Value.texts(values) + " IN", in.query, () -> in(in, values));
  }

  /** Gives a sub-query that is written again the same value, where the scope asks for that. */
  private Value shared(String use, RelationNode query, Supplier<Value> binding) {
    Map<String, Value> known = scope.subqueries();
    if (known == null || !(query instanceof WrittenQuery written) || written.text.contains("?")) {
      return binding.get();
    }
    String key = use + " " + written.text;
    Value earlier = known.get(key);
    if (earlier != null) {
      return earlier;
    }
    Value value = binding.get();
    known.put(key, value);
    return value;
  }

  private Relation query(RelationNode query) {
    return environment.inside(outer).bind(query).relation();
  }

  private Value scalar(ScalarQuery node) {
    Relation query = query(node.query);
    if (query.columns().size() != 1) {
      throw Errors.at(
          node,
          "INVALID_SUBQUERY_EXPRESSION.SCALAR_SUBQUERY_RETURN_MORE_THAN_ONE_OUTPUT_COLUMN",
          "A sub-query that stands for a value must have one column, but has "
              + query.columns().size()
              + ".");
    }
    return new Value(
        outer.close(environment.algebra().scalar(query)),
        "scalarsubquery(" + outer.usedNames() + ")");
  }

  private Value exists(ExistsQuery node) {
    Expression exists = outer.close(environment.algebra().exists(query(node.query)));
    return new Value(exists, "exists(" + outer.usedNames() + ")");
  }

  private static List<ExpressionNode> testedValues(ExpressionNode value) {
    if (value instanceof RowConstructor row) {
      return row.fields;
    }
    boolean struct =
        value instanceof FunctionCall call && CallBinder.builtInName(call.name).equals("struct");
    return struct ? ((FunctionCall) value).arguments : List.of(value);
  }

  private Value in(InQuery node, List<Value> values) {
    Relation query = query(node.query);
    if (query.columns().size() != values.size()) {
      throw Errors.at(
          node,
          "DATATYPE_MISMATCH.IN_SUBQUERY_LENGTH_MISMATCH",
          "IN has "
              + values.size()
              + " value(s) on its left, but its sub-query has "
              + query.columns().size()
              + " column(s).");
    }
    List<Expression> left = new ArrayList<>();
    List<Expression> right = new ArrayList<>();
    for (Expression.Column column : query.columns()) {
      Expression value = values.get(left.size()).expression();
      Optional<DataType> type = environment.commonType(value.type(), column.type());
      if (type.isEmpty()) {
        throw Errors.at(
            node,
            "DATATYPE_MISMATCH.IN_SUBQUERY_DATA_TYPE_MISMATCH",
            "IN cannot compare " + value.type().sql() + " with " + column.type().sql() + ".");
      }
      Orderings.check(type.get(), node);
      left.add(environment.cast(value, type.get(), node));
      right.add(environment.cast(column, type.get(), node));
    }
    Algebra algebra = environment.algebra();
    Expression in =
        outer.close(
            algebra.in(
                left, right.equals(query.columns()) ? query : algebra.project(query, right)));
    String tested =
        values.size() == 1
            ? values.get(0).text()
            : "named_struct("
                + String.join(
                    ", ",
                    Lists.map(values, value -> "'" + value.columnName() + "', " + value.text()))
                + ")";
    return new Value(in, "(" + tested + " IN (listquery(" + outer.usedNames() + ")))");
  }
}
