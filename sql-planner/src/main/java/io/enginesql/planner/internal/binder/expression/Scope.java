package io.enginesql.planner.internal.binder.expression;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.error.SqlException;
import io.enginesql.core.internal.Lists;
import io.enginesql.parser.internal.expression.ColumnName;
import io.enginesql.parser.internal.expression.Star;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import io.enginesql.planner.internal.binder.bound.ColumnReference;
import io.enginesql.planner.internal.binder.bound.Errors;
import io.enginesql.planner.internal.binder.bound.Names;
import io.enginesql.planner.internal.binder.bound.Value;
import io.enginesql.udf.spi.Expression;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the names in one expression mean.
 *
 * @param input the columns of {@code *}, and those to suggest
 * @param layers where to look for a name, in order, before the enclosing queries
 * @param inAggregate whether the expression is an argument of an aggregate function
 * @param subqueries if not null, sub-queries by their text, so that they can match a grouping key
 */
public record Scope(
    BindingContext environment,
    Names input,
    List<Layer> layers,
    Clause clause,
    boolean inAggregate,
    @Nullable Map<String, Value> subqueries) {
  /** One place to look for a name. */
  @FunctionalInterface
  public interface Layer {
    @Nullable Value find(ExpressionNode reference, Scope scope);

    static Layer of(Names names) {
      return (reference, scope) ->
          scope.valueOf(names.find(reference, scope.environment.settings()), reference);
    }
  }

  /** The clauses whose rules differ. */
  public enum Clause {
    WHERE(true, false),
    /** Also QUALIFY. */
    HAVING(true, true),
    ORDER_BY(false, true),
    OTHER(false, false);

    /** Whether an aggregate of an enclosing query may stand here. */
    final boolean isFilter;

    /** Whether a name that is ambiguous or has no such field in one layer is sought in the next. */
    final boolean triesAllLayers;

    Clause(boolean isFilter, boolean triesAllLayers) {
      this.isFilter = isFilter;
      this.triesAllLayers = triesAllLayers;
    }
  }

  /** The functions that may be called without parentheses. */
  private static final Set<String> BARE_FUNCTIONS =
      Set.of(
          "current_date",
          "current_timestamp",
          "current_time",
          "current_user",
          "session_user",
          "user");

  public static Scope of(BindingContext environment, Names input) {
    return new Scope(environment, input, List.of(Layer.of(input)), Clause.OTHER, false, null);
  }

  public static Scope empty(BindingContext environment) {
    return of(environment, Names.NONE);
  }

  public Scope in(Clause newClause) {
    return new Scope(environment, input, layers, newClause, inAggregate, subqueries);
  }

  public Scope withLayers(List<Layer> newLayers) {
    return new Scope(environment, input, newLayers, clause, inAggregate, subqueries);
  }

  Scope before(Layer layer) {
    return withLayers(Lists.concat(List.of(layer), layers));
  }

  public Scope then(Layer layer) {
    return withLayers(Lists.concat(layers, List.of(layer)));
  }

  Scope insideAggregate() {
    return new Scope(environment, input, layers, clause, true, subqueries);
  }

  public Scope sharingSubqueries(@Nullable Map<String, Value> shared) {
    return new Scope(environment, input, layers, clause, inAggregate, shared);
  }

  public Value bind(ExpressionNode node) {
    try {
      return new ExpressionBinder(this).bind(node);
    } catch (SqlException e) {
      throw e.at(node.position);
    }
  }

  /** Binds a list in which {@code *} may stand. */
  public List<Value> bindAll(List<ExpressionNode> nodes) {
    List<Value> values = new ArrayList<>(nodes.size());
    for (ExpressionNode node : nodes) {
      if (node instanceof Star star) {
        values.addAll(new StarExpansion(this).expand(star));
      } else {
        values.add(bind(node));
      }
    }
    return values;
  }

  /** Binds an expression in a place where neither aggregates nor windows can be. */
  public Value bindPlain(ExpressionNode node, String place) {
    Value value = bind(node);
    Deferred.refuseAll(value.expression(), node, place);
    return value;
  }

  /** What a {@link ColumnName} or {@link ColumnReference} means. */
  Value resolve(ExpressionNode reference) {
    Value value = find(reference);
    if (value != null) {
      return value;
    }
    if (reference instanceof ColumnName name) {
      if (input.find(name, environment.settings()) != null) {
        throw Errors.at(
            name,
            "UNRESOLVED_COLUMN.WITH_SUGGESTION",
            "The column "
                + Errors.quote(name.parts)
                + " is gone after grouping. Group by it, or use it in an aggregate function.");
      }
      throw Errors.unresolvedColumn(name, input);
    }
    throw Errors.at(
        reference,
        "MISSING_ATTRIBUTES.RESOLVED_ATTRIBUTE_MISSING_FROM_INPUT",
        "The column `"
            + ((ColumnReference) reference).attribute.name()
            + "` was taken from a Dataset that is not an input of this one.");
  }

  @Nullable Value find(ExpressionNode reference) {
    Value value = findInLayers(reference);
    if (value == null && reference instanceof ColumnName name && name.parts.size() == 1) {
      value = bareFunction(name);
    }
    OuterScope outer = environment.outer();
    return value != null || outer == null ? value : outer.find(reference, inAggregate);
  }

  public @Nullable Value findInLayers(ExpressionNode reference) {
    AnalysisException firstFailure = null;
    for (Layer layer : layers) {
      try {
        Value value = layer.find(reference, this);
        if (value != null) {
          return value;
        }
      } catch (AnalysisException e) {
        if (!clause.triesAllLayers) {
          throw e;
        }
        firstFailure = firstFailure == null ? e : firstFailure;
      }
    }
    if (firstFailure != null) {
      throw reference instanceof ColumnName
          ? Errors.at(reference, "UNRESOLVED_COLUMN.WITH_SUGGESTION", firstFailure.detail())
          : firstFailure;
    }
    return null;
  }

  private @Nullable Value bareFunction(ColumnName name) {
    String word = name.parts.get(0).toLowerCase(Locale.ROOT);
    if (word.equals("grouping__id")) {
      return new Value(Deferred.groupingId(List.of()), "grouping_id()", name.parts.get(0), null);
    }
    return BARE_FUNCTIONS.contains(word)
        ? environment.call(word.endsWith("user") ? "current_user" : word, name, List.of())
        : null;
  }

  public @Nullable Value valueOf(Names.@Nullable Match match, SyntaxNode where) {
    return match == null ? null : fields(Value.of(match.attribute()), match.fields(), where);
  }

  /** Takes fields in turn. The result has the name of the last. */
  public Value fields(Value base, List<String> fields, SyntaxNode where) {
    Value value = base;
    for (String field : fields) {
      Value key = new Value(Expression.Literal.of(field), field);
      Value inner = environment.call(".", where, List.of(value, key));
      value = new Value(inner.expression(), inner.text(), field, null);
    }
    return value;
  }
}
