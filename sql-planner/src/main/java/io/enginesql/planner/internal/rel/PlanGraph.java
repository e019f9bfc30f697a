package io.enginesql.planner.internal.rel;

import com.google.common.math.LongMath;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.calcite.rel.RelNode;

/**
 * A plan as the graph that it is: all uses of a view, a Dataset or a WITH query share its nodes.
 * Rewrites treat a plan as a tree, so a short text can stand for a vast one.
 */
public final class PlanGraph {
  private static final long LARGE_TREE = 1000;
  private static final long MANY_COPIES = 4;

  private final Map<RelNode, Long> treeSizes = new IdentityHashMap<>();
  private final Map<RelNode, Integer> uses = new IdentityHashMap<>();
  private final List<RelNode> nodes = new ArrayList<>();
  private final long treeSize;

  public PlanGraph(RelNode root) {
    treeSize = visit(root);
  }

  /** A node's inputs, and the sub-queries that its expressions hold. */
  public static List<RelNode> parts(RelNode node) {
    List<RelNode> parts = new ArrayList<>(node.getInputs());
    for (Expression expression : Rels.ownExpressions(node)) {
      Expressions.forEach(
          expression,
          part -> {
            if (part instanceof Expression.Placeholder placeholder
                && placeholder.payload() instanceof ScalarSubquery subquery) {
              parts.add(subquery.query());
            }
          });
    }
    return parts;
  }

  /** The scans among a plan's operators, each once, leaving sub-queries aside. */
  public static List<ScanRel> scans(RelNode plan) {
    List<ScanRel> scans = new ArrayList<>();
    Set<RelNode> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<RelNode> pending = new ArrayDeque<>(List.of(plan));
    while (!pending.isEmpty()) {
      RelNode node = pending.pop();
      if (!seen.add(node)) {
        continue;
      }
      if (node instanceof ScanRel scan) {
        scans.add(scan);
      }
      for (int input = node.getInputs().size() - 1; input >= 0; input--) {
        pending.push(node.getInput(input));
      }
    }
    return scans;
  }

  /** Each node once, after its parts. */
  public List<RelNode> nodes() {
    return Collections.unmodifiableList(nodes);
  }

  public boolean isReused(RelNode node) {
    return uses.getOrDefault(node, 0) > 1;
  }

  /** The number of operators with each use written out, up to the largest long. */
  public long treeSize() {
    return treeSize;
  }

  /** Whether the plan is mostly copies, and too large to rewrite each of them. */
  public boolean isVast() {
    return treeSize > Math.max(LARGE_TREE, MANY_COPIES * nodes.size());
  }

  private long visit(RelNode node) {
    uses.merge(node, 1, Integer::sum);
    Long known = treeSizes.get(node);
    if (known != null) {
      return known;
    }
    long size = 1;
    for (RelNode part : parts(node)) {
      size = LongMath.saturatedAdd(size, visit(part));
    }
    treeSizes.put(node, size);
    nodes.add(node);
    return size;
  }
}
