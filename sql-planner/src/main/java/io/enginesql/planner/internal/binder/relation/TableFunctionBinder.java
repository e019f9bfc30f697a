package io.enginesql.planner.internal.binder.relation;

import io.enginesql.connector.RangeTable;
import io.enginesql.core.internal.Lists;
import io.enginesql.function.internal.registry.FunctionRegistry;
import io.enginesql.parser.internal.expression.FunctionCall;
import io.enginesql.parser.internal.relation.TableFunctionCall;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.planner.internal.algebra.Algebra;
import io.enginesql.planner.internal.algebra.Relation;
import io.enginesql.planner.internal.binder.bound.Attribute;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.planner.internal.binder.bound.Errors;
import io.enginesql.planner.internal.binder.bound.Routine;
import io.enginesql.planner.internal.binder.bound.Value;
import io.enginesql.planner.internal.binder.expression.BindingContext;
import io.enginesql.planner.internal.binder.expression.CallBinder;
import io.enginesql.planner.internal.binder.expression.Deferred;
import io.enginesql.planner.internal.binder.expression.Generator;
import io.enginesql.planner.internal.binder.expression.Scope;
import io.enginesql.planner.internal.binder.expression.SqlRoutineBinder;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Column;
import io.enginesql.udf.spi.Expression.Literal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Binds a function in FROM: {@code range}, {@code UNNEST}, a generator, or one written in SQL. */
final class TableFunctionBinder {
  private final BindingContext environment;
  private final Algebra algebra;
  private final TableFunctionCall node;
  private final Scope scope;
  private final String builtIn;
  private final FunctionCall call;

  TableFunctionBinder(BindingContext environment, TableFunctionCall node) {
    this.environment = environment;
    this.algebra = environment.algebra();
    this.node = node;
    this.scope = Scope.empty(environment);
    this.builtIn = CallBinder.builtInName(node.name);
    this.call =
        new FunctionCall(node.name, node.arguments, FunctionCall.Modifiers.NONE, node.position);
    if (node.withOrdinality && !builtIn.equals("unnest")) {
      throw Errors.at(node, "PARSE_SYNTAX_ERROR", "Only UNNEST takes WITH ORDINALITY.");
    }
  }

  BoundQuery bind() {
    if (builtIn.equals("range")) {
      return range();
    }
    BoundQuery generated = generate(algebra.oneRow(), false);
    if (generated != null) {
      return generated;
    }
    Optional<Routine> routine = environment.lookup().function(node.name);
    if (routine.isPresent() && routine.get() instanceof Routine.Sql sql && sql.returnsTable()) {
      return new SqlRoutineBinder(environment, sql)
          .table(node, CallBinder.of(scope, call).arguments(scope));
    }
    if (routine.isPresent() || FunctionRegistry.find(builtIn).isPresent()) {
      throw Errors.at(
          node,
          "NOT_A_TABLE_FUNCTION",
          Errors.quote(node.name) + " gives a value, not rows, so it cannot be in FROM.");
    }
    FunctionRegistry.refuseIfLeftOut(builtIn, node.position);
    throw Errors.at(
        node,
        "UNRESOLVABLE_TABLE_VALUED_FUNCTION",
        "There is no table function " + Errors.quote(node.name) + ".");
  }

  /**
   * The input's rows with the generator's columns, of which only these are named; null if it is
   * none.
   */
  @Nullable BoundQuery generate(Relation input, boolean outer) {
    if (builtIn.equals("unnest")) {
      return unnest(input, outer);
    }
    CallBinder function = CallBinder.of(scope, call);
    if (builtIn.equals("range") || !function.isGenerator()) {
      return null;
    }
    return apply(function.generator(), input, outer);
  }

  private BoundQuery apply(Generator called, Relation input, boolean outer) {
    Generator generator = outer ? called.asOuter() : called;
    Deferred.refuseAll(generator.rows(), node, "the arguments of a table function");
    List<Attribute> outputs = generator.newAttributes(algebra, List.of(), node);
    return BoundQuery.of(algebra, generator.applyTo(algebra, input, outputs), outputs);
  }

  /** Goes through arrays side by side, with nulls after the end of the shorter ones. */
  private BoundQuery unnest(Relation input, boolean outer) {
    List<Expression> arrays = Value.expressions(scope.bindAll(node.arguments));
    if (arrays.isEmpty()) {
      throw Errors.at(node, "WRONG_NUM_ARGS.WITHOUT_SUGGESTION", "UNNEST needs an array.");
    }
    for (Expression array : arrays) {
      if (!(array.type() instanceof ArrayType)) {
        throw Errors.at(
            node,
            "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE",
            "UNNEST takes arrays, not " + array.type().sql() + ".");
      }
    }
    boolean single = arrays.size() == 1;
    Expression elements =
        single
            ? arrays.get(0)
            : environment.call(
                "arrays_zip",
                node,
                arrays.stream()
                    .map(
                        array ->
                            new Expression.Coalesce(
                                List.of(array, new Literal(List.of(), array.type())), array.type()))
                    .toArray(Expression[]::new));
    BoundQuery exploded =
        apply(
            new Generator(environment.call("posexplode", node, elements), false, arrays),
            input,
            outer);
    Column element = exploded.attributes().get(1).column();

    Map<Column, Expression> values = new LinkedHashMap<>();
    List<Attribute> outputs = new ArrayList<>();
    BiConsumer<String, Expression> output =
        (name, value) -> {
          Column column = algebra.newColumn(value);
          values.put(column, value);
          outputs.add(new Attribute(name, column));
        };
    for (int i = 0; i < arrays.size(); i++) {
      output.accept(
          single ? "col" : "col" + i,
          single
              ? element
              : environment.call(
                  ".", node, element, Literal.of(((StructType) element.type()).apply(i).name())));
    }
    if (node.withOrdinality) {
      output.accept(
          "ordinality",
          environment.call("+", node, exploded.attributes().get(0).column(), Literal.of(1L)));
    }
    return BoundQuery.of(algebra, algebra.extend(exploded.rows(), values), outputs);
  }

  private BoundQuery range() {
    List<Long> numbers = Lists.map(node.arguments, this::rangeArgument);
    if (numbers.isEmpty() || numbers.size() > 4) {
      throw Errors.at(
          node,
          "WRONG_NUM_ARGS.WITHOUT_SUGGESTION",
          "range takes (end), (start, end), (start, end, step) or (start, end, step, partitions).");
    }
    long slices = numbers.size() > 3 ? numbers.get(3) : 0;
    if (numbers.size() > 3 && (slices < 1 || slices > Integer.MAX_VALUE)) {
      throw Errors.at(
          node, "FAILED_FUNCTION_CALL", "A range cannot have " + slices + " partitions.");
    }
    boolean hasStart = numbers.size() > 1;
    return Scans.of(
        environment,
        new RangeTable(
            hasStart ? numbers.get(0) : 0,
            numbers.get(hasStart ? 1 : 0),
            numbers.size() > 2 ? numbers.get(2) : 1,
            (int) slices));
  }

  private long rangeArgument(ExpressionNode argument) {
    Expression value = scope.bind(argument).expression();
    TypeKind kind = value.type().kind();
    if (!Expressions.isConstant(value)) {
      throw Errors.at(
          argument,
          "NON_FOLDABLE_ARGUMENT",
          "range takes constants. For others, explode a sequence.");
    }
    if ((kind.isNumeric() || kind == TypeKind.STRING)
        && BindingContext.fold(environment.cast(value, DataTypes.LongType, argument)).value()
            instanceof Long number) {
      return number;
    }
    throw Errors.at(
        argument, "UNEXPECTED_INPUT_TYPE", "range takes whole numbers that are not null.");
  }
}
