package io.enginesql.planner.internal.optimizer;

import io.enginesql.core.internal.Lists;
import io.enginesql.planner.internal.rel.Rels;
import io.enginesql.planner.internal.step.JoinKind;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.apache.calcite.rel.RelNode;
import org.apache.calcite.rel.core.Join;
import org.apache.calcite.rel.core.Project;

/**
 * A tree of inner, semi and anti joins taken apart. Expressions here read the columns of all
 * relations, numbered one relation after the other.
 */
final class JoinGraph {
  private static final int MOST_RELATIONS = Long.SIZE - 1;

  private final UnaryOperator<RelNode> reorder;
  private final List<RelNode> relations = new ArrayList<>();
  private final List<Integer> owners = new ArrayList<>();
  private final List<Expression> conditions = new ArrayList<>();
  private final List<ExistenceTest> existenceTests = new ArrayList<>();
  private final List<Expression> outputs;
  private int joins;

  /**
   * A semi or anti join. In its condition the right side's columns are numbered -1, -2 and so on.
   */
  record ExistenceTest(JoinKind kind, RelNode right, Expression condition) {
    /** Applies the test to a plan in which the graph's columns stand at the given positions. */
    RelNode applyTo(RelNode left, IntUnaryOperator position) {
      int width = Rels.width(left);
      return Rels.join(
          left,
          right,
          kind,
          Expressions.renumber(
              condition, index -> index < 0 ? width - index - 1 : position.applyAsInt(index)));
    }
  }

  /** The function is applied to each part that is not a join of this graph. */
  JoinGraph(RelNode root, UnaryOperator<RelNode> reorder) {
    this.reorder = reorder;
    this.outputs = add(root);
  }

  static boolean isReorderable(RelNode node) {
    return node instanceof Join join
        && Rels.kind(join) != JoinKind.LEFT
        && Rels.kind(join) != JoinKind.FULL;
  }

  List<RelNode> relations() {
    return relations;
  }

  List<Expression> conditions() {
    return conditions;
  }

  List<ExistenceTest> existenceTests() {
    return existenceTests;
  }

  List<Expression> outputs() {
    return outputs;
  }

  int firstColumn(int relation) {
    return owners.indexOf(relation);
  }

  /** The set of relations that an expression reads, as bits. */
  long relationsOf(Expression expression) {
    long[] found = {0};
    Expressions.forEach(
        expression,
        part -> {
          if (part instanceof Expression.Column column && column.index() >= 0) {
            found[0] |= 1L << owners.get(column.index());
          }
        });
    return found[0];
  }

  /** Adds the node, and returns its columns. */
  private List<Expression> add(RelNode node) {
    if (node instanceof Project project && endsInJoin(project)) {
      List<Expression> input = add(project.getInput());
      return Lists.map(Rels.expressions(project), value -> Rels.inline(value, input));
    }
    if (!isReorderable(node) || ++joins >= MOST_RELATIONS) {
      int first = owners.size();
      owners.addAll(Collections.nCopies(Rels.width(node), relations.size()));
      relations.add(reorder.apply(node));
      return Lists.map(Rels.columns(node), column -> Rels.shift(column, first));
    }
    Join join = (Join) node;
    List<Expression> left = add(join.getLeft());
    if (Rels.kind(join) == JoinKind.INNER) {
      List<Expression> both = Lists.concat(left, add(join.getRight()));
      conditions.addAll(Expressions.conjuncts(Rels.inline(Rels.condition(join), both)));
      return both;
    }
    List<Expression> right =
        Lists.map(
            Rels.columns(join.getRight()),
            column -> Expressions.renumber(column, index -> -index - 1));
    existenceTests.add(
        new ExistenceTest(
            Rels.kind(join),
            reorder.apply(join.getRight()),
            Rels.inline(Rels.condition(join), Lists.concat(left, right))));
    return left;
  }

  private static boolean endsInJoin(RelNode node) {
    return node instanceof Project project
        ? Projections.onlyMovesValues(Rels.expressions(project)) && endsInJoin(project.getInput())
        : isReorderable(node);
  }
}
