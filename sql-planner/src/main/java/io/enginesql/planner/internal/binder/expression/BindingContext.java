package io.enginesql.planner.internal.binder.expression;

import io.enginesql.core.error.SqlException;
import io.enginesql.core.internal.Lists;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.cast.Casts;
import io.enginesql.function.internal.cast.Coercion;
import io.enginesql.function.internal.cast.Literals;
import io.enginesql.function.internal.eval.EvaluationContext;
import io.enginesql.function.internal.registry.BoundCall;
import io.enginesql.function.internal.registry.FunctionRegistry;
import io.enginesql.function.internal.registry.Resolved;
import io.enginesql.parser.internal.expression.WindowSpec;
import io.enginesql.parser.internal.relation.TableName;
import io.enginesql.parser.internal.relation.WithWindows;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import io.enginesql.planner.internal.algebra.Algebra;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.planner.internal.binder.bound.Errors;
import io.enginesql.planner.internal.binder.bound.Lookup;
import io.enginesql.planner.internal.binder.bound.Value;
import io.enginesql.planner.internal.step.WorkTable;
import io.enginesql.types.DataType;
import io.enginesql.udf.spi.Expression;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that surrounds a query while it is bound.
 *
 * @param commonTables the WITH queries in sight, by the {@link #key} of their names
 * @param outer the expression or join that the query is a sub-query of
 * @param recursion the work table of the recursive query that this is part of
 */
public record BindingContext(
    QueryBinder queries,
    Algebra algebra,
    Lookup lookup,
    SqlSettings settings,
    Parameters parameters,
    Map<String, CommonTable> commonTables,
    Map<String, WindowSpec> windows,
    @Nullable OuterScope outer,
    @Nullable WorkTable recursion) {
  /** Binds a query of any kind, which an expression may hold and which may hold expressions. */
  @FunctionalInterface
  public interface QueryBinder {
    BoundQuery bind(BindingContext environment, RelationNode query);
  }

  /** The values of the parameter markers. */
  public record Parameters(Map<String, ExpressionNode> named, List<ExpressionNode> positional) {}

  /** A query of a WITH clause. */
  @FunctionalInterface
  public interface CommonTable {
    BoundQuery use(TableName reference);
  }

  public static BindingContext of(
      QueryBinder queries, Algebra algebra, Lookup lookup, SqlSettings settings) {
    return new BindingContext(
        queries,
        algebra,
        lookup,
        settings,
        new Parameters(Map.of(), List.of()),
        Map.of(),
        Map.of(),
        null,
        null);
  }

  /** An environment that sees nothing of the queries around this one. */
  BindingContext isolated(Lookup ownLookup, SqlSettings ownSettings) {
    return of(queries, algebra, ownLookup, ownSettings);
  }

  public BindingContext withParameters(Parameters values) {
    return new BindingContext(
        queries, algebra, lookup, settings, values, commonTables, windows, outer, recursion);
  }

  public BindingContext withCommonTable(String name, CommonTable table) {
    Map<String, CommonTable> tables = new HashMap<>(commonTables);
    tables.put(key(name), table);
    return new BindingContext(
        queries, algebra, lookup, settings, parameters, tables, windows, outer, recursion);
  }

  public BindingContext withWindows(WithWindows clause) {
    Map<String, WindowSpec> all = new HashMap<>(windows);
    for (int i = 0; i < clause.names.size(); i++) {
      all.put(key(clause.names.get(i)), clause.windows.get(i));
    }
    return new BindingContext(
        queries, algebra, lookup, settings, parameters, commonTables, all, outer, recursion);
  }

  public BindingContext inside(OuterScope scope) {
    return new BindingContext(
        queries, algebra, lookup, settings, parameters, commonTables, windows, scope, recursion);
  }

  public BindingContext inRecursion(WorkTable table) {
    return new BindingContext(
        queries, algebra, lookup, settings, parameters, commonTables, windows, outer, table);
  }

  public BoundQuery bind(RelationNode node) {
    try {
      return queries.bind(this, node);
    } catch (SqlException e) {
      throw e.at(node.position);
    }
  }

  /** Equal for two names that mean the same. */
  public String key(String name) {
    return settings.caseSensitive() ? name : name.toLowerCase(Locale.ROOT);
  }

  /** Calls a built-in function or operator. */
  public Value call(String function, SyntaxNode where, List<Value> arguments) {
    Resolved<Expression> resolved =
        FunctionRegistry.scalar(
            new BoundCall(
                function, Lists.map(arguments, Value::toArgument), settings, where.position));
    return new Value(resolved.value(), resolved.text());
  }

  public Expression call(String function, SyntaxNode where, Expression... arguments) {
    return FunctionRegistry.call(function, settings, where.position, arguments);
  }

  /** A cast that was not written. */
  public Expression cast(Expression value, DataType type, SyntaxNode where) {
    return value.type().equals(type)
        ? value
        : Casts.implicit(value, type, settings, where.position);
  }

  Value literal(Expression.Literal literal) {
    return new Value(literal, Literals.text(literal, settings));
  }

  public Optional<DataType> commonType(DataType left, DataType right) {
    return left.equals(right) ? Optional.of(left) : Coercion.of(settings).commonType(left, right);
  }

  public static Expression.Literal fold(Expression constant) {
    return constant instanceof Expression.Literal literal
        ? literal
        : EvaluationContext.now().fold(constant);
  }

  /**
   * Refuses an input of an operator that must see all its rows at once, if it has only one round's.
   */
  public void refuseRecursion(BoundQuery input, SyntaxNode where, String place) {
    if (recursion != null && input.rows().scans(recursion)) {
      throw Errors.at(
          where,
          "INVALID_RECURSIVE_REFERENCE.PLACE",
          "A recursive query cannot refer to itself " + place + ".");
    }
  }
}
