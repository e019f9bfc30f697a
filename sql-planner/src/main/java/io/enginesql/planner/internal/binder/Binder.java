package io.enginesql.planner.internal.binder;

import io.enginesql.connector.Table;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.planner.internal.algebra.Algebra;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.planner.internal.binder.bound.Errors;
import io.enginesql.planner.internal.binder.bound.Lookup;
import io.enginesql.planner.internal.binder.bound.Routine;
import io.enginesql.planner.internal.binder.expression.BindingContext;
import io.enginesql.planner.internal.binder.expression.Scope;
import io.enginesql.planner.internal.binder.expression.SqlRoutineBinder;
import io.enginesql.planner.internal.binder.relation.RelationBinder;
import io.enginesql.planner.internal.binder.relation.Scans;
import io.enginesql.planner.internal.binder.select.ColumnEditBinder;
import io.enginesql.planner.internal.binder.select.MetricsBinder;
import io.enginesql.rdd.internal.memory.ExhaustedException;
import io.enginesql.types.DataType;
import io.enginesql.types.Metadata;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns syntax trees into typed relations. Immutable and cheap to create. */
public final class Binder {
  private final BindingContext environment;

  public Binder(Algebra algebra, Lookup lookup, SqlSettings settings) {
    this(BindingContext.of(RelationBinder::bind, algebra, lookup, settings));
  }

  private Binder(BindingContext environment) {
    this.environment = environment;
  }

  /** A binder that has constants for the {@code :name} and {@code ?} markers. */
  public Binder withParameters(Map<String, ExpressionNode> named, List<ExpressionNode> positional) {
    return new Binder(environment.withParameters(new BindingContext.Parameters(named, positional)));
  }

  public BoundQuery bind(RelationNode query) {
    return guarded(() -> environment.bind(query));
  }

  /** Binds an expression without aggregates or windows over the columns of a query. */
  public Expression bind(ExpressionNode expression, BoundQuery input) {
    return guarded(
        () ->
            Scope.of(environment, input.names())
                .bindPlain(expression, "this expression")
                .expression());
  }

  /**
   * Adds or replaces a column in a time that does not depend on the query's width. Gives nothing if
   * that takes a whole SELECT.
   */
  public Optional<BoundQuery> edit(
      BoundQuery input, String name, ExpressionNode value, @Nullable Metadata metadata) {
    return guarded(() -> new ColumnEditBinder(environment, input).bind(name, value, metadata));
  }

  /** The same rows, of which each run also computes aggregates for the owner. */
  public BoundQuery observe(BoundQuery input, List<ExpressionNode> metrics, Serializable owner) {
    return guarded(() -> new MetricsBinder(environment, input).bind(metrics, owner));
  }

  /** Binds and evaluates an expression that reads no column. */
  public Expression.Literal constant(ExpressionNode node) {
    Expression value = guarded(() -> Scope.empty(environment).bind(node).expression());
    if (!Expressions.isConstant(value)) {
      throw Errors.at(node, "NON_FOLDABLE_ARGUMENT", "A constant is needed here.");
    }
    return BindingContext.fold(value);
  }

  /** A scan of a table whose columns may be qualified by any ending of the name. */
  public BoundQuery scan(Table table, List<String> qualifiedName) {
    return Scans.of(environment, table).named(qualifiedName);
  }

  /**
   * Checks the body of a function that is being created. For a table function the result is a
   * struct.
   */
  public DataType resultType(Routine.Sql function) {
    return guarded(() -> new SqlRoutineBinder(environment, function).resultType());
  }

  private static <T> T guarded(Supplier<T> binding) {
    return ExhaustedException.guard(binding);
  }
}
