package io.enginesql.planner.internal.binder.expression;

import io.enginesql.core.error.SqlException;
import io.enginesql.core.internal.Lists;
import io.enginesql.function.internal.calendar.IntervalText;
import io.enginesql.function.internal.cast.Casts;
import io.enginesql.function.internal.cast.Literals;
import io.enginesql.parser.internal.expression.Alias;
import io.enginesql.parser.internal.expression.CaseWhen;
import io.enginesql.parser.internal.expression.CastNode;
import io.enginesql.parser.internal.expression.ColumnName;
import io.enginesql.parser.internal.expression.ExistsQuery;
import io.enginesql.parser.internal.expression.FieldAccess;
import io.enginesql.parser.internal.expression.FunctionCall;
import io.enginesql.parser.internal.expression.InList;
import io.enginesql.parser.internal.expression.InQuery;
import io.enginesql.parser.internal.expression.IntervalLiteral;
import io.enginesql.parser.internal.expression.LambdaNode;
import io.enginesql.parser.internal.expression.NamedArgument;
import io.enginesql.parser.internal.expression.OperatorCall;
import io.enginesql.parser.internal.expression.Over;
import io.enginesql.parser.internal.expression.ParameterMarker;
import io.enginesql.parser.internal.expression.QuantifiedLike;
import io.enginesql.parser.internal.expression.RowConstructor;
import io.enginesql.parser.internal.expression.ScalarQuery;
import io.enginesql.parser.internal.expression.SimpleLiteral;
import io.enginesql.parser.internal.expression.Star;
import io.enginesql.parser.internal.expression.Subscript;
import io.enginesql.parser.internal.expression.TypedLiteral;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import io.enginesql.planner.internal.binder.bound.BoundValue;
import io.enginesql.planner.internal.binder.bound.ColumnReference;
import io.enginesql.planner.internal.binder.bound.Errors;
import io.enginesql.planner.internal.binder.bound.OuterColumn;
import io.enginesql.planner.internal.binder.bound.RoutineCall;
import io.enginesql.planner.internal.binder.bound.Value;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StringType;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Literal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** Binds one expression. What an operator means for its operands' types is up to its function. */
public final class ExpressionBinder {
  private static final Set<String> COMPARISONS =
      Set.of("=", "<=>", "<", "<=", ">", ">=", "in", "between");

  private final Scope scope;
  private final BindingContext environment;

  public ExpressionBinder(Scope scope) {
    this.scope = scope;
    this.environment = scope.environment();
  }

  Value bind(ExpressionNode node) {
    if (node instanceof ColumnName || node instanceof ColumnReference) {
      return scope.resolve(node);
    } else if (node instanceof OperatorCall call) {
      return operator(call);
    } else if (node instanceof SimpleLiteral
        || node instanceof TypedLiteral
        || node instanceof IntervalLiteral) {
      return environment.literal(literal(node));
    } else if (node instanceof FunctionCall || node instanceof RoutineCall) {
      return CallBinder.of(scope, node).bind();
    } else if (node instanceof Over over) {
      return new WindowBinder(scope, over).bind();
    } else if (node instanceof ScalarQuery
        || node instanceof ExistsQuery
        || node instanceof InQuery) {
      return new SubqueryBinder(scope).bind(node);
    } else if (node instanceof CastNode cast) {
      return cast(cast, scope.bind(cast.operand));
    } else if (node instanceof CaseWhen choice) {
      return caseWhen(choice);
    } else if (node instanceof InList in) {
      return call("in", in, Lists.concat(List.of(scope.bind(in.value)), scope.bindAll(in.items)));
    } else if (node instanceof QuantifiedLike like) {
      return quantifiedLike(like);
    } else if (node instanceof RowConstructor row) {
      return row(row);
    } else if (node instanceof FieldAccess access) {
      Value field = scope.fields(scope.bind(access.base), List.of(access.field), access);
      return new Value(field.expression(), field.text());
    } else if (node instanceof Subscript subscript) {
      return call(
          "[]", subscript, List.of(scope.bind(subscript.base), scope.bind(subscript.index)));
    } else if (node instanceof Alias alias && alias.names.size() == 1) {
      Value value = scope.bind(alias.value);
      return new Value(
          value.expression(), value.text() + " AS " + alias.names.get(0), alias.names.get(0), null);
    } else if (node instanceof ParameterMarker marker) {
      return parameter(marker);
    } else if (node instanceof OuterColumn outer) {
      return scope.bind(outer.column);
    } else if (node instanceof BoundValue bound) {
      return new Value(bound.value, bound.text);
    }
    throw misplaced(node);
  }

  private static SqlException misplaced(ExpressionNode node) {
    if (node instanceof Star) {
      return Errors.at(
          node,
          "INVALID_USAGE_OF_STAR_OR_REGEX",
          "* can only stand in a select list, an IN list or the arguments of a function.");
    } else if (node instanceof LambdaNode) {
      return Errors.at(
          node,
          "INVALID_LAMBDA_FUNCTION_CALL.NON_HIGHER_ORDER_FUNCTION",
          "A lambda can only be an argument of a function that takes one.");
    } else if (node instanceof NamedArgument) {
      return Errors.at(
          node, "NAMED_PARAMETERS_NOT_SUPPORTED", "This function does not take arguments by name.");
    } else if (node instanceof Alias) {
      return Errors.at(
          node,
          "MULTI_ALIAS_WITHOUT_GENERATOR",
          "Only a generator, such as posexplode, can have several aliases.");
    }
    return Errors.at(
        node, "UNSUPPORTED_EXPR_FOR_OPERATOR", "A sort order or a grouping set is not a value.");
  }

  private Literal literal(ExpressionNode node) {
    if (node instanceof TypedLiteral typed) {
      return Literals.typed(typed.type, typed.text, environment.settings());
    }
    if (node instanceof IntervalLiteral interval) {
      return Literals.interval(
          Lists.map(
              interval.parts,
              part ->
                  new IntervalText.Part(part.negated(), part.amount(), part.quoted(), part.unit())),
          interval.toUnit);
    }
    SimpleLiteral literal = (SimpleLiteral) node;
    return switch (literal.kind) {
      case NULL -> Literal.nullOf(DataTypes.NullType);
      case BOOLEAN -> Literal.of(Boolean.parseBoolean(literal.text));
      case NUMBER -> Literals.number(literal.text);
      case STRING -> Literal.of(literal.text);
    };
  }

  private Value operator(OperatorCall node) {
    List<Value> operands = new ArrayList<>(node.operands.size());
    for (ExpressionNode operand : node.operands) {
      operands.add(scope.bind(operand));
    }
    if (node.operator.equals("isunknown") || node.operator.equals("isnotunknown")) {
      return unknownTest(node, operands.get(0));
    }
    return call(node.operator, node, operands);
  }

  private Value unknownTest(OperatorCall node, Value operand) {
    // NOT takes exactly what can be a truth value, and keeps whether it is null.
    Value truth = operand.withExpression(environment.call("not", node, operand.expression()));
    return call(node.operator.equals("isunknown") ? "isnull" : "isnotnull", node, List.of(truth));
  }

  private Value call(String function, SyntaxNode node, List<Value> operands) {
    return environment.call(
        function,
        node,
        COMPARISONS.contains(function)
            ? CharPadding.padToCompare(environment, operands, node)
            : operands);
  }

  public Value cast(CastNode node, Value operand) {
    DataType type = Types.withoutLengthLimits(node.type);
    Expression cast =
        node.nullOnError
            ? Casts.tryCast(operand.expression(), type, environment.settings(), node.position)
            : Casts.explicit(operand.expression(), type, environment.settings(), node.position);
    if (type.kind().isNested()) {
      // Spark leaves such a cast out of a column's name.
      return new Value(cast, operand.text());
    }
    return new Value(
        cast,
        (node.nullOnError ? "TRY_CAST(" : "CAST(") + operand.text() + " AS " + type.sql() + ")");
  }

  private Value caseWhen(CaseWhen node) {
    List<Value> operands = new ArrayList<>();
    for (int i = 0; i < node.conditions.size(); i++) {
      operands.add(scope.bind(node.conditions.get(i)));
      operands.add(scope.bind(node.results.get(i)));
    }
    if (node.otherwise != null) {
      operands.add(scope.bind(node.otherwise));
    }
    return call("when", node, operands);
  }

  private Value quantifiedLike(QuantifiedLike node) {
    Value value = scope.bind(node.value);
    List<Value> patterns = Lists.map(node.patterns, scope::bind);
    List<Value> tests =
        Lists.map(
            patterns,
            pattern -> {
              Value test = call(node.ignoreCase ? "ilike" : "like", node, List.of(value, pattern));
              return node.negated ? call("not", node, List.of(test)) : test;
            });
    Expression result =
        node.all
            ? Expressions.and(Value.expressions(tests))
            : Expressions.or(Value.expressions(tests));
    if (patterns.stream()
        .allMatch(
            pattern ->
                pattern.type() instanceof StringType
                    && Expressions.isConstant(pattern.expression()))) {
      String function = (node.negated ? "notlike" : "like") + (node.all ? "all" : "any");
      return new Value(
          result,
          function + "(" + (node.ignoreCase ? "lower(" + value.text() + ")" : value.text()) + ")");
    }
    String text = tests.get(0).text();
    for (Value test : tests.subList(1, tests.size())) {
      text = "(" + text + (node.all ? " AND " : " OR ") + test.text() + ")";
    }
    return new Value(result, text);
  }

  private Value row(RowConstructor node) {
    List<Value> fields = scope.bindAll(node.fields);
    Expression struct = call("struct", node, fields).expression();
    StringJoiner text = new StringJoiner(", ", "named_struct(", ")");
    for (int i = 0; i < fields.size(); i++) {
      text.add(((StructType) struct.type()).apply(i).name()).add(fields.get(i).text());
    }
    return new Value(struct, text.toString());
  }

  private Value parameter(ParameterMarker marker) {
    BindingContext.Parameters parameters = environment.parameters();
    ExpressionNode given;
    if (marker.name != null) {
      given = parameters.named().get(marker.name);
    } else {
      given =
          marker.index < parameters.positional().size()
              ? parameters.positional().get(marker.index)
              : null;
    }
    String label = marker.name != null ? ":" + marker.name : "number " + (marker.index + 1);
    if (given == null) {
      throw Errors.at(
          marker, "UNBOUND_SQL_PARAMETER", "No value was given for the parameter " + label + ".");
    }
    Value value =
        Scope.empty(environment.isolated(environment.lookup(), environment.settings())).bind(given);
    if (!Expressions.isConstant(value.expression())) {
      throw Errors.at(
          marker,
          "INVALID_SQL_ARG",
          "The value of the parameter " + label + " must be a constant.");
    }
    return value;
  }
}
