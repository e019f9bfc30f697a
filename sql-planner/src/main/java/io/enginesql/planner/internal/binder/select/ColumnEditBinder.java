package io.enginesql.planner.internal.binder.select;

import io.enginesql.core.AnalysisException;
import io.enginesql.function.internal.misc.SessionFunctions;
import io.enginesql.parser.internal.expression.ColumnName;
import io.enginesql.parser.internal.expression.FunctionCall;
import io.enginesql.parser.internal.expression.Star;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import io.enginesql.planner.internal.binder.bound.Attribute;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.planner.internal.binder.bound.ColumnReference;
import io.enginesql.planner.internal.binder.bound.Names;
import io.enginesql.planner.internal.binder.bound.Value;
import io.enginesql.planner.internal.binder.expression.BindingContext;
import io.enginesql.planner.internal.binder.expression.CallBinder;
import io.enginesql.planner.internal.binder.expression.Scope;
import io.enginesql.types.Metadata;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Adds or replaces one column of a long chain of queries, looking only at the columns that the
 * value names. All that needs more, such as a window, a generator or an error message, is left to
 * {@link SelectBinder}.
 */
public final class ColumnEditBinder {
  /** A shorter chain keeps an operator for each call, so that any of them can match a cache. */
  private static final int SHORTEST_CHAIN = 32;

  private final BindingContext environment;
  private final BoundQuery input;
  private final Set<Attribute> mentioned = new LinkedHashSet<>();

  public ColumnEditBinder(BindingContext environment, BoundQuery input) {
    this.environment = environment;
    this.input = input;
  }

  /** The query with the column, unless that takes a whole SELECT. */
  public Optional<BoundQuery> bind(String name, ExpressionNode node, @Nullable Metadata metadata) {
    if (input.depth() < SHORTEST_CHAIN || !collectColumns(node)) {
      return Optional.empty();
    }
    List<Attribute> replaced =
        input.namesakes(name).stream()
            .filter(column -> environment.settings().sameName(column.name(), name))
            .toList();
    Value value = bindPlain(node);
    if (value == null || replaced.size() > 1) {
      return Optional.empty();
    }
    Metadata inherited =
        value.attribute() == null ? Metadata.empty() : value.attribute().metadata();
    Attribute column =
        new Attribute(
            name,
            environment.algebra().newColumn(value.expression()),
            Objects.requireNonNullElse(metadata, inherited));
    return Optional.of(
        input.edited(replaced.isEmpty() ? null : replaced.get(0), column, value.expression()));
  }

  private @Nullable Value bindPlain(ExpressionNode node) {
    try {
      Value value = Scope.of(environment, new Names(List.copyOf(mentioned))).bind(node);
      boolean needsOperator =
          Expressions.contains(value.expression(), Expression.Placeholder.class::isInstance);
      return needsOperator ? null : value;
    } catch (AnalysisException e) {
      return null;
    }
  }

  /** Returns false if what the node means may depend on columns that it does not name. */
  private boolean collectColumns(SyntaxNode node) {
    if (node instanceof ColumnName name) {
      name.parts.forEach(part -> mentioned.addAll(input.namesakes(part)));
    } else if (node instanceof ColumnReference reference) {
      List<Attribute> candidates = input.namesakes(reference.attribute.name());
      mentioned.addAll(candidates);
      return candidates.stream().allMatch(candidate -> candidate.joinSide() == null);
    }
    boolean readsFile =
        node instanceof FunctionCall call
            && SessionFunctions.FILE_FIELDS.containsKey(CallBinder.builtInName(call.name));
    return !(readsFile || node instanceof Star || node instanceof RelationNode)
        && node.children().stream().allMatch(this::collectColumns);
  }
}
