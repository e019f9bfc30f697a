package io.enginesql.planner.internal.binder.expression;

import io.enginesql.core.internal.Lists;
import io.enginesql.function.internal.misc.SessionFunctions;
import io.enginesql.function.internal.registry.Argument;
import io.enginesql.function.internal.registry.BoundCall;
import io.enginesql.function.internal.registry.Calls;
import io.enginesql.function.internal.registry.FunctionRegistry;
import io.enginesql.function.internal.registry.Resolved;
import io.enginesql.parser.internal.expression.ColumnName;
import io.enginesql.parser.internal.expression.FunctionCall;
import io.enginesql.parser.internal.expression.LambdaNode;
import io.enginesql.parser.internal.expression.NamedArgument;
import io.enginesql.parser.internal.expression.SortItem;
import io.enginesql.parser.internal.expression.Star;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import io.enginesql.planner.internal.binder.bound.Errors;
import io.enginesql.planner.internal.binder.bound.Routine;
import io.enginesql.planner.internal.binder.bound.RoutineCall;
import io.enginesql.planner.internal.binder.bound.Value;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionDeclaration.Kind;
import io.enginesql.udf.spi.WindowFunction;
import io.enginesql.udf.spi.WithinGroupKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Binds a call of a function. */
public final class CallBinder {
  private final Scope scope;
  private final BindingContext environment;
  private final FunctionCall node;
  private final @Nullable Routine routine;

  private CallBinder(Scope scope, FunctionCall node, @Nullable Routine routine) {
    this.scope = scope;
    this.environment = scope.environment();
    this.node = node;
    this.routine = routine;
  }

  /** For a {@link FunctionCall} or a {@link RoutineCall}. */
  public static CallBinder of(Scope scope, ExpressionNode node) {
    if (node instanceof RoutineCall direct) {
      return new CallBinder(scope, direct.call, new Routine.Declared(direct.function));
    }
    FunctionCall call = (FunctionCall) node;
    return new CallBinder(scope, call, find(scope.environment(), call.name));
  }

  public static boolean isCall(ExpressionNode node) {
    return node instanceof FunctionCall || node instanceof RoutineCall;
  }

  /** The name in lower case if it can be that of a built-in function, and else empty. */
  public static String builtInName(List<String> name) {
    String qualifier = String.join(".", name.subList(0, name.size() - 1)).toLowerCase(Locale.ROOT);
    boolean builtIn =
        qualifier.isEmpty() || qualifier.equals("builtin") || qualifier.equals("system.builtin");
    return builtIn ? name.get(name.size() - 1).toLowerCase(Locale.ROOT) : "";
  }

  private static @Nullable Routine find(BindingContext environment, List<String> name) {
    Optional<FunctionDeclaration> builtIn = FunctionRegistry.find(builtInName(name));
    return builtIn.isPresent()
        ? new Routine.Declared(builtIn.get())
        : environment.lookup().function(name).orElse(null);
  }

  public boolean isGenerator() {
    return routine instanceof Routine.Declared declared
        && declared.declaration().kind() == Kind.GENERATOR;
  }

  public Routine routine() {
    if (routine != null) {
      return routine;
    }
    if (node.name.size() == 1) {
      return new Routine.Declared(FunctionRegistry.require(name(), node.position));
    }
    throw Errors.at(
        node, "UNRESOLVED_ROUTINE", "There is no function " + Errors.quote(node.name) + ".");
  }

  Value bind() {
    String builtIn = builtInName(node.name);
    if (builtIn.equals("grouping") || builtIn.equals("grouping_id")) {
      return groupingFunction(builtIn);
    }
    String fileField = SessionFunctions.FILE_FIELDS.get(builtIn);
    if (fileField != null && node.arguments.isEmpty() && !scope.input().all().isEmpty()) {
      return fileFunction(builtIn, fileField);
    }
    if (TimeWindowCalls.isCall(node)) {
      return TimeWindowCalls.find(scope, node);
    }
    checkNotTableFunction();
    if (routine() instanceof Routine.Sql sql) {
      refuseModifiers();
      return new SqlRoutineBinder(environment, sql).scalar(node, arguments(scope));
    }
    FunctionDeclaration function = ((Routine.Declared) routine()).declaration();
    return switch (function.kind()) {
      case SCALAR -> scalar(function, arguments(scope));
      case AGGREGATE -> aggregate(function);
      case WINDOW ->
          throw Errors.at(
              node,
              "WINDOW_FUNCTION_WITHOUT_OVER_CLAUSE",
              "`" + name() + "` is a window function, and needs OVER.");
      case GENERATOR ->
          throw Errors.at(
              node,
              scope.clause() == Scope.Clause.OTHER
                  ? "UNSUPPORTED_GENERATOR.NESTED_IN_EXPRESSIONS"
                  : "UNSUPPORTED_GENERATOR.OUTSIDE_SELECT",
              "`"
                  + name()
                  + "` makes rows, so it must be a whole item of a select list, or be in FROM.");
    };
  }

  public void checkNotTableFunction() {
    if (is(FunctionDeclaration.Trait.TABLE_ONLY)
        || builtInName(node.name).equals("range")
        || (routine instanceof Routine.Sql sql && sql.returnsTable())) {
      throw Errors.at(
          node,
          "NOT_A_SCALAR_FUNCTION",
          "`" + name() + "` is a table function, and belongs in FROM.");
    }
  }

  /** The call of a function of which {@link #isGenerator} holds. */
  public Generator generator() {
    FunctionDeclaration function = ((Routine.Declared) routine()).declaration();
    List<Argument> arguments = arguments(scope);
    return new Generator(
        scalar(function, arguments).expression(),
        function.is(FunctionDeclaration.Trait.OUTER),
        Lists.map(arguments, Argument::value));
  }

  /** The call as it is under OVER. */
  public Resolved<WindowFunction> overWindow() {
    checkNotTableFunction();
    if (!(routine() instanceof Routine.Declared declared)
        || declared.declaration().kind() == Kind.SCALAR
        || isGenerator()) {
      throw Errors.at(
          node,
          "UNSUPPORTED_EXPR_FOR_WINDOW",
          "`"
              + name()
              + "` is neither an aggregate nor a window function, so it cannot have OVER.");
    }
    if (node.modifiers.distinct()) {
      throw Errors.at(
          node,
          "DISTINCT_WINDOW_FUNCTION_UNSUPPORTED",
          "An aggregate over a window cannot be DISTINCT.");
    }
    if (declared.declaration().kind() == Kind.WINDOW) {
      refuseFilter();
      return Calls.window(declared.declaration(), call(scope, arguments(scope)));
    }
    Resolved<AggregateCall> aggregate = aggregateCall(declared.declaration(), scope);
    return new Resolved<>(new WindowFunction.OverFrame(aggregate.value()), aggregate.text());
  }

  private Value scalar(FunctionDeclaration function, List<Argument> arguments) {
    refuseFilter();
    Resolved<Expression> resolved = Calls.scalar(function, call(scope, arguments));
    return new Value(resolved.value(), resolved.text());
  }

  private Value aggregate(FunctionDeclaration function) {
    Resolved<AggregateCall> resolved = aggregateCall(function, scope.insideAggregate());
    Expression aggregate = Deferred.aggregate(resolved.value());
    for (Expression argument : aggregate.children()) {
      Deferred.refuseAggregates(
          argument, node, "NESTED_AGGREGATE_FUNCTION", "the arguments of another");
      Deferred.refuseWindows(argument, node, "the arguments of an aggregate function");
      if (!Expressions.isDeterministic(argument)) {
        throw Errors.at(
            node,
            "AGGREGATE_FUNCTION_WITH_NONDETERMINISTIC_EXPRESSION",
            "The arguments of an aggregate function must be deterministic. Compute them in a"
                + " sub-query.");
      }
    }
    OuterScope outer = environment.outer();
    if (outer == null || !outer.owns(aggregate)) {
      return new Value(aggregate, resolved.text());
    }
    if (!scope.clause().isFilter || !outer.canAdopt()) {
      throw Errors.at(
          node,
          "UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY.CORRELATED_REFERENCE",
          "An aggregate of nothing but outer columns can only be in the WHERE or HAVING of a"
              + " sub-query.");
    }
    return new Value(outer.adopt(aggregate), resolved.text());
  }

  private Resolved<AggregateCall> aggregateCall(FunctionDeclaration function, Scope inner) {
    Resolved<AggregateCall> resolved =
        Calls.aggregate(
            function,
            call(
                inner,
                isCountOfRows()
                    ? List.of(Argument.of(Expression.Literal.of(1), "1"))
                    : arguments(inner)));
    ExpressionNode written = node.modifiers.filter();
    if (written == null) {
      return resolved;
    }
    Value filter = inner.bind(written);
    checkFilter(filter.expression(), written);
    AggregateCall call = resolved.value();
    Expression both =
        Expressions.and(
            Lists.concat(Expressions.conjuncts(call.filter()), List.of(filter.expression())));
    return new Resolved<>(
        new AggregateCall(call.function(), call.arguments(), call.distinct(), both),
        resolved.text() + " FILTER (WHERE " + filter.text() + ")");
  }

  private static void checkFilter(Expression filter, SyntaxNode where) {
    Deferred.refuseAggregates(
        filter, where, "INVALID_AGGREGATE_FILTER.CONTAINS_AGGREGATE", "FILTER");
    if (Deferred.hasWindow(filter)) {
      throw Errors.at(
          where,
          "INVALID_AGGREGATE_FILTER.CONTAINS_WINDOW_FUNCTION",
          "A window function cannot be in FILTER.");
    }
    if (!Expressions.isDeterministic(filter)) {
      throw Errors.at(
          where,
          "INVALID_AGGREGATE_FILTER.NON_DETERMINISTIC",
          "The condition of FILTER must be deterministic.");
    }
    if (filter.type().kind() != TypeKind.BOOLEAN) {
      throw Errors.at(
          where,
          "INVALID_AGGREGATE_FILTER.NOT_BOOLEAN",
          "The condition of FILTER is " + filter.type().sql() + ", not BOOLEAN.");
    }
  }

  private boolean isCountOfRows() {
    if (!builtInName(node.name).equals("count")
        || node.modifiers.distinct()
        || node.arguments.size() != 1
        || !(node.arguments.get(0) instanceof Star star)) {
      return false;
    }
    if (!star.qualifier.isEmpty()
        && !scope.input().ofTable(star.qualifier, environment.settings()).isEmpty()) {
      throw Errors.at(
          star,
          "INVALID_USAGE_OF_STAR_WITH_TABLE_IDENTIFIER_IN_COUNT",
          "Write count(*) to count rows, or list the columns that must not be null.");
    }
    return star.qualifier.isEmpty() && star.except.isEmpty();
  }

  /** What {@code input_file_name} and its kin give is in the hidden column of a table of files. */
  private Value fileFunction(String name, String field) {
    refuseModifiers();
    Value value = scope.findInLayers(new ColumnName(List.of("_metadata", field), node.position));
    if (value == null) {
      throw Errors.at(
          node,
          "UNSUPPORTED_FEATURE.FUNCTION",
          "`"
              + name
              + "` works only directly on a table of files. Select it there, and give it a name.");
    }
    return new Value(value.expression(), name + "()");
  }

  private Value groupingFunction(String name) {
    refuseModifiers();
    List<Value> keys = scope.bindAll(node.arguments);
    String text = name + "(" + Value.texts(keys) + ")";
    if (name.equals("grouping_id")) {
      return new Value(Deferred.groupingId(Value.expressions(keys)), text);
    }
    if (keys.size() != 1) {
      throw Errors.at(
          node,
          "WRONG_NUM_ARGS.WITHOUT_SUGGESTION",
          "GROUPING takes one key. GROUPING_ID takes all.");
    }
    return new Value(Deferred.grouping(keys.get(0).expression()), text);
  }

  private BoundCall call(Scope inner, List<Argument> arguments) {
    List<WithinGroupKey> order = new ArrayList<>();
    for (SortItem item : node.modifiers.withinGroup()) {
      Value key = inner.bind(item.value);
      order.add(new WithinGroupKey(key.expression(), key.text(), item.ascending, item.nullsFirst));
    }
    return new BoundCall(
        name(),
        arguments,
        node.modifiers.distinct(),
        Objects.requireNonNullElse(
            node.modifiers.ignoreNulls(), is(FunctionDeclaration.Trait.IGNORES_NULLS)),
        order,
        environment.settings(),
        node.position);
  }

  public List<Argument> arguments(Scope inner) {
    List<Argument> arguments = new ArrayList<>();
    for (ExpressionNode argument : node.arguments) {
      if (argument instanceof NamedArgument named) {
        arguments.add(argument(inner, named.value).passedAs(named.name));
      } else if (argument instanceof Star) {
        arguments.addAll(Lists.map(inner.bindAll(List.of(argument)), Value::toArgument));
      } else {
        arguments.add(argument(inner, argument));
      }
    }
    return arguments;
  }

  private static Argument argument(Scope inner, ExpressionNode argument) {
    return argument instanceof LambdaNode lambda
        ? Argument.of(new LambdaBinder(inner, lambda))
        : inner.bind(argument).toArgument();
  }

  private boolean is(FunctionDeclaration.Trait trait) {
    return routine instanceof Routine.Declared declared && declared.declaration().is(trait);
  }

  private void refuseFilter() {
    if (node.modifiers.filter() != null) {
      refuseModifiers();
    }
  }

  private void refuseModifiers() {
    if (!node.modifiers.equals(FunctionCall.Modifiers.NONE)) {
      throw Errors.at(
          node,
          "INVALID_SQL_SYNTAX.FUNCTION_WITH_UNSUPPORTED_SYNTAX",
          "`" + name() + "` is not an aggregate function, and takes none of their clauses.");
    }
  }

  private String name() {
    return node.name.get(node.name.size() - 1);
  }
}
