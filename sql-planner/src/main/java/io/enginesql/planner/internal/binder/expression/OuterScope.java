package io.enginesql.planner.internal.binder.expression;

import io.enginesql.core.error.Position;
import io.enginesql.core.internal.Lists;
import io.enginesql.parser.internal.expression.Star;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import io.enginesql.planner.internal.algebra.Algebra;
import io.enginesql.planner.internal.binder.bound.Attribute;
import io.enginesql.planner.internal.binder.bound.Value;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Column;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The names that a sub-query sees in the query around it, and a record of those that it uses. */
public final class OuterScope {
  /** One mention of an outer column. The place orders mentions as the text does. */
  private record Use(String name, long place) {}

  private final Scope scope;
  private final boolean parameterized;
  private final Map<Expression, Column> parameters = new LinkedHashMap<>();
  private final Set<Integer> outerIds = new HashSet<>();
  private final List<Use> uses = new ArrayList<>();

  private OuterScope(Scope scope, boolean parameterized) {
    this.scope = scope;
    this.parameterized = parameterized;
  }

  /** For a sub-query in an expression, which reads outer values through parameters. */
  static OuterScope ofSubquery(Scope scope) {
    return new OuterScope(scope, true);
  }

  /** For a lateral join or a function's body, which read outer values directly. */
  public static OuterScope direct(Scope scope) {
    return new OuterScope(scope, false);
  }

  @Nullable Value find(ExpressionNode reference, boolean inAggregate) {
    Value value = (inAggregate ? scope.insideAggregate() : scope).find(reference);
    return value == null ? null : imported(value, reference);
  }

  /** The columns of {@code table.*} for a table of the enclosing query. */
  List<Value> ofTable(Star star) {
    return Lists.map(
        scope.input().ofTable(star.qualifier, scope.environment().settings()),
        attribute -> imported(Value.of(attribute), star));
  }

  private Value imported(Value value, SyntaxNode where) {
    Position position = where.position;
    uses.add(
        new Use(
            value.columnName(),
            position == null ? 0 : (long) position.line() << Integer.SIZE | position.column()));
    Attribute attribute = value.attribute();
    String text = attribute == null ? value.text() : "outer(" + attribute.qualifiedName() + ")";
    return new Value(parameter(value.expression()), text, value.name(), null);
  }

  private Expression parameter(Expression value) {
    if (Expressions.isConstant(value)) {
      return value;
    }
    if (!parameterized) {
      outerIds.addAll(Expressions.columnIds(value));
      return value;
    }
    Column parameter = parameters.computeIfAbsent(value, scope.environment().algebra()::newColumn);
    outerIds.add(parameter.index());
    return parameter;
  }

  /** Whether an aggregate reads outer columns and no others, which makes it the outer query's. */
  boolean owns(Expression aggregate) {
    Set<Integer> ids = Algebra.referencedIds(aggregate);
    return !ids.isEmpty() && ids.stream().allMatch(outerIds::contains);
  }

  /** Whether the outer query can compute an aggregate for this one, as a lateral join cannot. */
  boolean canAdopt() {
    return parameterized;
  }

  /** A parameter for an aggregate that the outer query is to compute. */
  Expression adopt(Expression aggregate) {
    Map<Expression, Expression> values = new HashMap<>();
    parameters.forEach((value, parameter) -> values.put(parameter, value));
    return parameter(Expressions.replace(aggregate, values::get));
  }

  /** The outer columns in the order of their use, as the name of a sub-query lists them. */
  String usedNames() {
    return uses.stream()
        .sorted(Comparator.comparingLong(Use::place))
        .map(Use::name)
        .collect(Collectors.joining(", "));
  }

  /** The sub-query with the outer values that it reads as its children. */
  Expression close(Expression subquery) {
    if (parameters.isEmpty()) {
      return subquery;
    }
    Set<Integer> read = Algebra.referencedIds(subquery);
    Map<Expression, Column> used = new LinkedHashMap<>(parameters);
    used.values().removeIf(parameter -> !read.contains(parameter.index()));
    return scope
        .environment()
        .algebra()
        .withParameters(subquery, List.copyOf(used.values()), List.copyOf(used.keySet()));
  }
}
