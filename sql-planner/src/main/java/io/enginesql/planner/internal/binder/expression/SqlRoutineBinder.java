package io.enginesql.planner.internal.binder.expression;

import io.enginesql.core.error.SqlException;
import io.enginesql.core.internal.Lists;
import io.enginesql.core.internal.Suggestions;
import io.enginesql.function.internal.cast.Casts;
import io.enginesql.function.internal.registry.Argument;
import io.enginesql.parser.internal.expression.ColumnName;
import io.enginesql.parser.internal.statement.ColumnDefinition;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import io.enginesql.planner.internal.algebra.Algebra;
import io.enginesql.planner.internal.algebra.Relation;
import io.enginesql.planner.internal.binder.bound.Attribute;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.planner.internal.binder.bound.Errors;
import io.enginesql.planner.internal.binder.bound.Names;
import io.enginesql.planner.internal.binder.bound.Routine;
import io.enginesql.planner.internal.binder.bound.Value;
import io.enginesql.planner.internal.step.JoinKind;
import io.enginesql.types.DataType;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.BoundLambda;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Column;
import io.enginesql.udf.spi.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Binds a call of a function that is written in SQL, by putting its body in the call's place. */
public final class SqlRoutineBinder {
  private final BindingContext environment;
  private final Routine.Sql function;

  public SqlRoutineBinder(BindingContext caller, Routine.Sql function) {
    this.environment = caller.isolated(function.lookup(), function.settings());
    this.function = function;
  }

  /** Binds the body and the defaults with unknown values for the parameters. */
  public DataType resultType() {
    List<Expression> unknown = new ArrayList<>();
    for (ColumnDefinition parameter : function.parameters()) {
      if (parameter.defaultValue() != null) {
        convert(
            defaultValue(parameter.defaultValue().tree()),
            parameter.type(),
            parameter.defaultValue().tree());
      }
      unknown.add(
          environment.algebra().newColumn(Types.withoutLengthLimits(parameter.type()), true));
    }
    if (function.returnsTable()) {
      return tableBody(unknown).schema();
    }
    // Only here can the body be told from its arguments, which may well be aggregates.
    Expression value = scalarBody(unknown);
    if (Deferred.hasAggregate(value) || Deferred.hasWindow(value)) {
      throw Errors.at(
          function.body(),
          "USER_DEFINED_FUNCTIONS.CANNOT_CONTAIN_COMPLEX_FUNCTIONS",
          "A function's body can have an aggregate or a window function only in a sub-query.");
    }
    return value.type();
  }

  Value scalar(SyntaxNode call, List<Argument> arguments) {
    List<Expression> values = arrange(call, arguments);
    String text =
        function.name() + "(" + String.join(", ", Lists.map(arguments, Argument::text)) + ")";
    if (values.stream().allMatch(Expressions::isDeterministic)) {
      return new Value(inlined(values), text);
    }
    return new Value(evaluatedOnce(values, call), text);
  }

  /** The body is bound over stand-ins, since an argument may be an aggregate that it may not be. */
  private Expression inlined(List<Expression> arguments) {
    Map<Expression, Expression> byStandIn = new HashMap<>();
    List<Expression> standIns = new ArrayList<>();
    for (Expression argument : arguments) {
      Expression standIn =
          Expressions.isConstant(argument) ? argument : environment.algebra().newColumn(argument);
      byStandIn.put(standIn, argument);
      standIns.add(standIn);
    }
    return Expressions.replaceColumns(
        scalarBody(standIns), column -> byStandIn.getOrDefault(column, column));
  }

  /** A call that computes its arguments before the body, which may then use a random one twice. */
  private Expression evaluatedOnce(List<Expression> arguments, SyntaxNode call) {
    List<Column> parameters = Lists.map(arguments, environment.algebra()::newColumn);
    BoundLambda closure = BoundLambda.of(parameters, scalarBody(List.copyOf(parameters)));
    if (closure.captures().stream()
        .anyMatch(capture -> !Algebra.referencedIds(capture).isEmpty())) {
      throw Errors.at(
          call,
          "UNSUPPORTED_FEATURE.NONDETERMINISTIC_ARGUMENT",
          "`"
              + function.name()
              + "` passes its arguments to a sub-query, so they must be deterministic.");
    }
    Expression body = closure.body();
    Operation operation =
        new Operation(
            function.name(),
            body,
            Operation.NullHandling.CUSTOM,
            Operation.Volatility.VOLATILE,
            task -> task.compile(body),
            call.position);
    return new Expression.Invoke(
        operation, Lists.concat(arguments, closure.captures()), body.type(), true);
  }

  public BoundQuery table(SyntaxNode call, List<Argument> arguments) {
    List<Expression> values = arrange(call, arguments);
    for (Expression value : values) {
      Deferred.refuseAll(value, call, "the arguments of a table function");
    }
    Algebra algebra = environment.algebra();
    if (values.stream()
        .allMatch(
            value ->
                Expressions.isDeterministic(value)
                    && !Expressions.contains(value, Algebra::isSubquery))) {
      return tableBody(values);
    }
    Relation computed = algebra.project(algebra.oneRow(), values);
    BoundQuery body = tableBody(List.copyOf(computed.columns()));
    return body.withNames(
        algebra.lateralJoin(computed, body.rows(), JoinKind.INNER, Expression.TRUE), body.names());
  }

  private Expression scalarBody(List<Expression> arguments) {
    ExpressionNode body = (ExpressionNode) function.body();
    Expression value = parameters(arguments).bind(body).expression();
    return function.resultType() == null ? value : convert(value, function.resultType(), body);
  }

  private BoundQuery tableBody(List<Expression> arguments) {
    BoundQuery body =
        environment
            .inside(OuterScope.direct(parameters(arguments)))
            .bind((RelationNode) function.body());
    Relation rows = body.relation();
    StructType schema =
        function.resultType() instanceof StructType declared ? declared : body.schema();
    if (schema.size() != rows.columns().size()) {
      throw Errors.at(
          function.body(),
          "USER_DEFINED_FUNCTIONS.RETURN_COLUMN_COUNT_MISMATCH",
          "`"
              + function.name()
              + "` is to return "
              + schema.size()
              + " column(s), but its query has "
              + rows.columns().size()
              + ".");
    }
    List<Integer> positions = Lists.range(0, schema.size());
    Relation result =
        environment
            .algebra()
            .project(
                rows,
                Lists.map(
                    positions,
                    i ->
                        convert(
                            rows.columns().get(i), schema.apply(i).dataType(), function.body())));
    return BoundQuery.of(
            environment.algebra(),
            result,
            Lists.map(
                positions, i -> new Attribute(schema.apply(i).name(), result.columns().get(i))))
        .named(List.of(shortName()));
  }

  /** A parameter is named by itself, or after the function. */
  private Scope parameters(List<Expression> arguments) {
    List<Attribute> attributes = new ArrayList<>();
    for (ColumnDefinition parameter : function.parameters()) {
      // The id here is only the parameter's position.
      attributes.add(
          new Attribute(parameter.name(), new Column(attributes.size(), parameter.type(), true))
              .withQualifier(List.of(shortName())));
    }
    Names names = new Names(attributes);
    return Scope.empty(environment)
        .then(
            (reference, scope) -> {
              Names.Match match =
                  reference instanceof ColumnName
                      ? names.find(reference, environment.settings())
                      : null;
              if (match == null) {
                return null;
              }
              String name = match.attribute().name();
              return scope.fields(
                  new Value(arguments.get(match.attribute().id()), name, name, null),
                  match.fields(),
                  reference);
            });
  }

  /**
   * The arguments in the order and the types of the parameters, with defaults for those left out.
   */
  private List<Expression> arrange(SyntaxNode call, List<Argument> arguments) {
    List<ColumnDefinition> parameters = function.parameters();
    Map<Integer, Argument> given = new HashMap<>();
    boolean byName = false;
    for (Argument argument : arguments) {
      if (argument.lambda() != null) {
        throw Errors.at(
            call,
            "INVALID_LAMBDA_FUNCTION_CALL.NON_HIGHER_ORDER_FUNCTION",
            "`" + function.name() + "` does not take a lambda.");
      }
      if (byName && argument.parameter() == null) {
        throw Errors.at(
            call,
            "UNEXPECTED_POSITIONAL_ARGUMENT",
            "After an argument with a name, all others need one.");
      }
      byName = argument.parameter() != null;
      int position =
          argument.parameter() == null ? given.size() : position(argument.parameter(), call);
      if (given.put(position, argument) != null) {
        throw Errors.at(
            call,
            "DUPLICATE_ROUTINE_PARAMETER_ASSIGNMENT",
            "`" + parameters.get(position).name() + "` is given twice.");
      }
    }
    if (given.size() > parameters.size()) {
      throw wrongCount(call, arguments);
    }
    List<Expression> values = new ArrayList<>();
    for (ColumnDefinition parameter : parameters) {
      Argument argument = given.get(values.size());
      if (argument != null) {
        values.add(convert(argument.value(), parameter.type(), call));
      } else if (parameter.defaultValue() != null) {
        values.add(convert(defaultValue(parameter.defaultValue().tree()), parameter.type(), call));
      } else {
        throw byName
            ? Errors.at(
                call,
                "REQUIRED_PARAMETER_NOT_FOUND",
                "`" + function.name() + "` needs a value for `" + parameter.name() + "`.")
            : wrongCount(call, arguments);
      }
    }
    return values;
  }

  private SqlException wrongCount(SyntaxNode call, List<Argument> arguments) {
    return Errors.at(
        call,
        "WRONG_NUM_ARGS.WITHOUT_SUGGESTION",
        "`"
            + function.name()
            + "` has "
            + function.parameters().size()
            + " parameter(s), but was given "
            + arguments.size()
            + " argument(s).");
  }

  private int position(String name, SyntaxNode call) {
    List<String> names = Lists.map(function.parameters(), ColumnDefinition::name);
    int position = Lists.map(names, environment::key).indexOf(environment.key(name));
    if (position < 0) {
      throw Errors.at(
          call,
          "UNRECOGNIZED_PARAMETER_NAME",
          "`"
              + function.name()
              + "` has no parameter `"
              + name
              + "`."
              + Suggestions.didYouMean(name, names));
    }
    return position;
  }

  private Expression defaultValue(ExpressionNode node) {
    Expression value = Scope.empty(environment).bind(node).expression();
    if (Expressions.contains(value, Expression.Placeholder.class::isInstance)) {
      throw Errors.at(
          node,
          "USER_DEFINED_FUNCTIONS.NOT_A_VALID_DEFAULT_EXPRESSION",
          "A default can have no sub-query, aggregate or window function.");
    }
    return value;
  }

  private Expression convert(Expression value, DataType type, SyntaxNode where) {
    return Casts.explicit(
        value, Types.withoutLengthLimits(type), environment.settings(), where.position);
  }

  private String shortName() {
    return function.name().substring(function.name().lastIndexOf('.') + 1);
  }
}
