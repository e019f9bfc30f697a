package io.enginesql.planner.internal.optimizer;

import io.enginesql.core.internal.Lists;
import io.enginesql.planner.internal.optimizer.JoinGraph.ExistenceTest;
import io.enginesql.planner.internal.optimizer.JoinSearch.Key;
import io.enginesql.planner.internal.optimizer.JoinSearch.Restriction;
import io.enginesql.planner.internal.optimizer.JoinSearch.Tree;
import io.enginesql.planner.internal.rel.Rels;
import io.enginesql.planner.internal.statistics.ColumnEstimate;
import io.enginesql.planner.internal.statistics.Estimate;
import io.enginesql.planner.internal.statistics.Estimator;
import io.enginesql.planner.internal.statistics.Selectivity;
import io.enginesql.planner.internal.step.JoinKind;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Comparison;
import io.enginesql.udf.spi.Expression;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.calcite.rel.RelNode;

/**
 * Rebuilds each tree of joins in a cheap order, with the smaller side of each on the right, where
 * it is built.
 */
public final class JoinReorderer {
  private final Estimator estimator;

  public JoinReorderer(Estimator estimator) {
    this.estimator = estimator;
  }

  public RelNode reorder(RelNode node) {
    if (!JoinGraph.isReorderable(node)) {
      return Rels.mapInputs(node, this::reorder);
    }
    return new Rebuild(new JoinGraph(node, this::reorder)).run();
  }

  /**
   * A plan for some of a graph's relations, and which of the graph's columns each of its own is.
   */
  private record Part(RelNode node, List<Integer> columns) {
    Expression localize(Expression expression) {
      return Expressions.renumber(expression, columns::indexOf);
    }
  }

  /** The work on one graph. */
  private final class Rebuild {
    private final JoinGraph graph;
    private final List<Part> parts = new ArrayList<>();
    private final List<Set<Expression>> equalValues = new ArrayList<>();
    private final List<Expression> otherConditions = new ArrayList<>();
    private List<List<Key>> equalKeys = List.of();
    private List<Restriction> restrictions = List.of();

    Rebuild(JoinGraph graph) {
      this.graph = graph;
      for (RelNode relation : graph.relations()) {
        int first = graph.firstColumn(parts.size());
        parts.add(new Part(relation, Lists.range(first, first + Rels.width(relation))));
      }
    }

    RelNode run() {
      graph.conditions().forEach(this::classify);
      equalValues.forEach(this::equateWithinRelations);
      Tree tree = search();
      List<ExistenceTest> lateTests = new ArrayList<>();
      for (ExistenceTest test : graph.existenceTests()) {
        if (!applyEarly(test, tree.rows())) {
          lateTests.add(test);
        }
      }
      Part whole = build(lateTests.size() == graph.existenceTests().size() ? tree : search());
      RelNode node = whole.node;
      for (ExistenceTest test : lateTests) {
        node = test.applyTo(node, whole.columns::indexOf);
      }
      return Rels.project(node, Lists.map(graph.outputs(), whole::localize));
    }

    private void classify(Expression condition) {
      long relations = graph.relationsOf(condition);
      if (Long.bitCount(relations) <= 1) {
        filter(relations == 0 ? 0 : Long.numberOfTrailingZeros(relations), condition);
      } else if (condition instanceof Expression.Compare compare
          && compare.comparison() == Comparison.EQUAL
          && condition.children().stream()
              .allMatch(side -> Long.bitCount(graph.relationsOf(side)) == 1)) {
        Set<Expression> merged = new LinkedHashSet<>(condition.children());
        equalValues.stream()
            .filter(values -> !Collections.disjoint(values, condition.children()))
            .forEach(merged::addAll);
        equalValues.removeIf(merged::containsAll);
        equalValues.add(merged);
      } else {
        otherConditions.add(condition);
        if (condition instanceof Expression.Or) {
          deriveFilters(condition);
        }
      }
    }

    /**
     * From (a1 AND b1) OR (a2 AND b2) follows a1 OR a2, which one relation can test before any
     * join.
     */
    private void deriveFilters(Expression or) {
      for (int relation = 0; relation < parts.size(); relation++) {
        long only = 1L << relation;
        List<Expression> alternatives =
            Lists.map(
                or.children(),
                alternative ->
                    Expressions.and(
                        Expressions.conjuncts(alternative).stream()
                            .filter(
                                part ->
                                    graph.relationsOf(part) == only
                                        && !ExpressionSimplifier.canFail(part))
                            .toList()));
        if (!alternatives.contains(Expression.TRUE)) {
          filter(relation, Expressions.or(alternatives));
        }
      }
    }

    /** A join compares one key from each side, so keys of one relation must be equal already. */
    private void equateWithinRelations(Set<Expression> values) {
      Map<Long, Expression> firstOfRelation = new HashMap<>();
      for (Expression value : values) {
        Expression first = firstOfRelation.putIfAbsent(graph.relationsOf(value), value);
        if (first != null) {
          filter(relationOf(value), new Expression.Compare(Comparison.EQUAL, first, value));
        }
      }
    }

    /** Tests one relation before it is joined, unless the joins would leave fewer rows to test. */
    private boolean applyEarly(ExistenceTest test, double joinedRows) {
      if (Long.bitCount(graph.relationsOf(test.condition())) != 1) {
        return false;
      }
      int relation = relationOf(test.condition());
      Part part = parts.get(relation);
      if (estimator.rows(part.node) > joinedRows) {
        return false;
      }
      parts.set(relation, new Part(test.applyTo(part.node, part.columns::indexOf), part.columns));
      return true;
    }

    private Tree search() {
      List<ColumnEstimate> columns = new ArrayList<>();
      for (Part part : parts) {
        columns.addAll(Lists.map(Rels.columns(part.node), estimator.estimate(part.node)::of));
      }
      Estimate product = new Estimate(Double.MAX_VALUE, columns);
      equalKeys =
          Lists.map(
              equalValues,
              values ->
                  Lists.map(
                      List.copyOf(values),
                      value -> new Key(value, graph.relationsOf(value), product.of(value))));
      restrictions =
          Lists.map(
              otherConditions,
              condition ->
                  new Restriction(
                      condition, graph.relationsOf(condition), Selectivity.of(product, condition)));
      return new JoinSearch(
              Lists.map(parts, part -> estimator.rows(part.node)), equalKeys, restrictions)
          .best();
    }

    private Part build(Tree tree) {
      if (tree.probeAndBuild().isEmpty()) {
        return parts.get(Long.numberOfTrailingZeros(tree.relations()));
      }
      Tree probe = tree.probeAndBuild().get(0);
      Tree build = tree.probeAndBuild().get(1);
      List<Expression> conditions = new ArrayList<>();
      for (List<Key> keys : equalKeys) {
        Key first = JoinSearch.keyOf(keys, probe.relations());
        Key second = JoinSearch.keyOf(keys, build.relations());
        if (first != null && second != null) {
          conditions.add(new Expression.Compare(Comparison.EQUAL, first.value(), second.value()));
        }
      }
      restrictions.stream()
          .filter(restriction -> restriction.joins(probe.relations(), build.relations()))
          .forEach(restriction -> conditions.add(restriction.condition()));
      Part left = build(probe);
      Part right = build(build);
      List<Integer> columns = Lists.concat(left.columns, right.columns);
      return new Part(
          Rels.join(
              left.node,
              right.node,
              JoinKind.INNER,
              Expressions.renumber(Expressions.and(conditions), columns::indexOf)),
          columns);
    }

    private void filter(int relation, Expression condition) {
      Part part = parts.get(relation);
      parts.set(
          relation,
          new Part(Projections.filterBelow(part.node, part.localize(condition)), part.columns));
    }

    private int relationOf(Expression expression) {
      return Long.numberOfTrailingZeros(graph.relationsOf(expression));
    }
  }
}
