package io.enginesql.planner.internal.binder.expression;

import io.enginesql.core.internal.Lists;
import io.enginesql.parser.internal.expression.ColumnName;
import io.enginesql.parser.internal.expression.LambdaNode;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.planner.internal.algebra.Algebra;
import io.enginesql.planner.internal.binder.bound.Errors;
import io.enginesql.planner.internal.binder.bound.Value;
import io.enginesql.types.StructField;
import io.enginesql.udf.internal.Lambda;
import io.enginesql.udf.spi.BoundLambda;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Column;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Binds a lambda when its function has said what it passes. */
final class LambdaBinder implements Lambda {
  private static final String VARIABLE_TEXT = "namedlambdavariable()";

  private final Scope scope;
  private final LambdaNode node;
  private String bodyText = "";

  LambdaBinder(Scope scope, LambdaNode node) {
    this.scope = scope;
    this.node = node;
    if (new HashSet<>(Lists.map(node.parameters, scope.environment()::key)).size()
        < node.parameters.size()) {
      throw Errors.at(
          node,
          "INVALID_LAMBDA_FUNCTION_CALL.DUPLICATE_ARG_NAMES",
          "Two parameters of the lambda have the same name.");
    }
  }

  @Override
  public int parameterCount() {
    return node.parameters.size();
  }

  @Override
  public BoundLambda bind(List<StructField> parameters) {
    List<Column> variables =
        Lists.map(
            parameters,
            field -> scope.environment().algebra().newColumn(field.dataType(), field.nullable()));
    Value body = scope.before((reference, inner) -> find(reference, variables)).bind(node.body);
    bodyText = body.text();
    BoundLambda closure = BoundLambda.of(variables, body.expression());
    for (Expression capture : closure.captures()) {
      Set<Integer> read = Algebra.referencedIds(capture);
      if (variables.stream().anyMatch(variable -> read.contains(variable.index()))) {
        throw Errors.at(
            node,
            "UNSUPPORTED_FEATURE.LAMBDA_VARIABLE_IN_OPERATOR",
            "A sub-query, aggregate or window function cannot use the parameter of a lambda.");
      }
    }
    return closure;
  }

  private @Nullable Value find(ExpressionNode reference, List<Column> variables) {
    if (reference instanceof ColumnName name) {
      for (int i = 0; i < node.parameters.size(); i++) {
        if (scope.environment().settings().sameName(node.parameters.get(i), name.parts.get(0))) {
          Value variable = new Value(variables.get(i), VARIABLE_TEXT, node.parameters.get(i), null);
          return scope.fields(variable, name.parts.subList(1, name.parts.size()), name);
        }
      }
    }
    return null;
  }

  @Override
  public String text() {
    return "lambdafunction(" + bodyText + (", " + VARIABLE_TEXT).repeat(parameterCount()) + ")";
  }
}
