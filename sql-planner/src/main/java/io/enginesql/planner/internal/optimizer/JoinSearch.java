package io.enginesql.planner.internal.optimizer;

import static java.util.Objects.requireNonNull;

import io.enginesql.core.internal.Lists;
import io.enginesql.planner.internal.statistics.ColumnEstimate;
import io.enginesql.udf.spi.Expression;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a cheap order for inner joins: the cheapest of all bushy trees for a few relations,
 * greedily for many.
 */
final class JoinSearch {
  private static final int MOST_FOR_EXHAUSTIVE_SEARCH = 10;
  private static final double BUILD_COST = 3;
  private static final double PROBE_COST = 0.2;
  // Below this, swapping sides gains nothing, and rows keep the order that users expect.
  private static final double FEW_ROWS = 64;

  private final List<Double> rows;
  private final List<List<Key>> equalKeys;
  private final List<Restriction> restrictions;

  /** One of some expressions that must all be equal. It reads the one relation whose bit is set. */
  record Key(Expression value, long relation, ColumnEstimate estimate) {}

  /** Any other condition on several relations. */
  record Restriction(Expression condition, long relations, double selectivity) {
    boolean joins(long left, long right) {
      return (relations & ~(left | right)) == 0
          && (relations & left) != 0
          && (relations & right) != 0;
    }

    boolean isEquality() {
      return condition instanceof Expression.Compare compare
          && compare.comparison().holds(0)
          && !compare.comparison().holds(1)
          && !compare.comparison().holds(-1);
    }
  }

  /** A set of relations, joined. Unless it is a single one, it has the two sides. */
  record Tree(long relations, double rows, double cost, List<Tree> probeAndBuild) {}

  JoinSearch(List<Double> rows, List<List<Key>> equalKeys, List<Restriction> restrictions) {
    this.rows = rows;
    this.equalKeys = equalKeys;
    this.restrictions = restrictions;
  }

  Tree best() {
    List<Tree> leaves =
        Lists.map(
            Lists.range(0, rows.size()),
            relation -> new Tree(1L << relation, rows.get(relation), 0, List.of()));
    Tree best = leaves.size() <= MOST_FOR_EXHAUSTIVE_SEARCH ? exhaustive(leaves) : null;
    return best != null ? best : greedy(new ArrayList<>(leaves));
  }

  /** Of the keys that the relations have, the one with the fewest values. */
  static @Nullable Key keyOf(List<Key> keys, long relations) {
    Key best = null;
    for (Key key : keys) {
      if ((key.relation & relations) != 0
          && (best == null || key.estimate.distinct() < best.estimate.distinct())) {
        best = key;
      }
    }
    return best;
  }

  /** Returns null if some join must do without a key. */
  private @Nullable Tree exhaustive(List<Tree> leaves) {
    @Nullable Tree[] best = new Tree[1 << leaves.size()];
    leaves.forEach(leaf -> best[(int) leaf.relations] = leaf);
    for (int set = 3; set < best.length; set++) {
      int others = set ^ Integer.lowestOneBit(set);
      for (int right = others; right > 0; right = (right - 1) & others) {
        Tree first = best[set ^ right];
        Tree second = best[right];
        Tree joined = first == null || second == null ? null : join(first, second, true);
        Tree known = best[set];
        if (joined != null && (known == null || joined.cost < known.cost)) {
          best[set] = joined;
        }
      }
    }
    return best[best.length - 1];
  }

  private Tree greedy(List<Tree> trees) {
    while (trees.size() > 1) {
      Tree keyed = bestPair(trees, true);
      Tree chosen = keyed != null ? keyed : requireNonNull(bestPair(trees, false));
      int position =
          Math.min(
              trees.indexOf(chosen.probeAndBuild.get(0)),
              trees.indexOf(chosen.probeAndBuild.get(1)));
      trees.removeAll(chosen.probeAndBuild);
      trees.add(position, chosen);
    }
    return trees.get(0);
  }

  private @Nullable Tree bestPair(List<Tree> trees, boolean needsKey) {
    Tree best = null;
    for (int i = 0; i < trees.size(); i++) {
      for (int j = i + 1; j < trees.size(); j++) {
        Tree joined = join(trees.get(i), trees.get(j), needsKey);
        if (joined != null && (best == null || joined.rows < best.rows)) {
          best = joined;
        }
      }
    }
    return best;
  }

  private @Nullable Tree join(Tree left, Tree right, boolean needsKey) {
    List<ColumnEstimate> leftKeys = new ArrayList<>();
    List<ColumnEstimate> rightKeys = new ArrayList<>();
    for (List<Key> keys : equalKeys) {
      Key first = keyOf(keys, left.relations);
      Key second = first == null ? null : keyOf(keys, right.relations);
      if (first != null && second != null) {
        leftKeys.add(first.estimate.atMost(left.rows));
        rightKeys.add(second.estimate.atMost(right.rows));
      }
    }
    boolean keyed = !leftKeys.isEmpty();
    double matches = left.rows * right.rows / ColumnEstimate.equalityDivisor(leftKeys, rightKeys);
    double output = matches;
    for (Restriction restriction : restrictions) {
      if (restriction.joins(left.relations, right.relations)) {
        output *= restriction.selectivity;
        matches *= restriction.isEquality() ? restriction.selectivity : 1;
        keyed |= restriction.isEquality();
      }
    }
    if (needsKey && !keyed) {
      return null;
    }
    boolean swapped = right.rows > left.rows && right.rows > FEW_ROWS;
    Tree probe = swapped ? right : left;
    Tree build = swapped ? left : right;
    double cost =
        left.cost + right.cost + matches + PROBE_COST * probe.rows + BUILD_COST * build.rows;
    return new Tree(
        left.relations | right.relations, Math.max(1, output), cost, List.of(probe, build));
  }
}
