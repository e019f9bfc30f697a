package io.enginesql.exec.internal.join;

import io.enginesql.exec.internal.flow.Batches;
import io.enginesql.exec.internal.hash.KeyTable;
import io.enginesql.function.internal.eval.EvaluationContext;
import io.enginesql.function.internal.eval.Projector;
import io.enginesql.planner.internal.step.JoinKeys;
import io.enginesql.planner.internal.step.JoinKind;
import io.enginesql.rdd.internal.backend.Cancellation;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.vector.Batch;
import io.enginesql.vector.BatchBuilder;
import io.enginesql.vector.Nulls;
import io.enginesql.vector.Selections;
import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The right side of a join with an index of its keys. Immutable, so all tasks of a process probe
 * the same one.
 */
final class JoinTable implements Serializable {
  private static final long serialVersionUID = 1L;

  private final transient Recipe recipe;
  private final transient Batch keys;
  private final transient KeyTable index;
  private final transient boolean hasNullKey;
  // The rows with key number k are members[starts[k]] up to members[starts[k + 1]]. Absent if row
  // and number are equal.
  private final transient int @Nullable [] starts;
  private final transient int @Nullable [] members;

  /**
   * What travels to another process, where the index is built again. For an outer join, the last
   * row is all nulls.
   */
  private record Recipe(JoinSpecification join, Batch rows, long queryStartMicros)
      implements Serializable {
    private Object readResolve() {
      return new JoinTable(this);
    }
  }

  private JoinTable(Recipe recipe) {
    this.recipe = recipe;
    JoinKeys joinKeys = recipe.join.keys();
    int size = rowCount();
    keys =
        new Projector(joinKeys.right(), EvaluationContext.atTime(recipe.queryStartMicros))
            .project(recipe.rows.slice(0, size));
    int[] indexed = Selections.all(size);
    int count = size;
    for (int key = 0; key < joinKeys.size(); key++) {
      count =
          joinKeys.nullSafe().get(key)
              ? count
              : Nulls.removeNulls(keys.column(key).flatten().nulls(), indexed, count);
    }
    hasNullKey = count < size;
    index = new KeyTable(Expressions.types(joinKeys.right()), 0);
    int[] numbers = index.insert(keys.filter(indexed, count));
    if (index.size() == size || recipe.join.needsOnlyKeys()) {
      starts = null;
      members = null;
      return;
    }
    starts = new int[index.size() + 1];
    members = new int[count];
    sortByNumber(numbers, indexed, starts, members);
  }

  private static void sortByNumber(int[] numbers, int[] rows, int[] starts, int[] members) {
    for (int i = 0; i < members.length; i++) {
      starts[numbers[i]]++;
    }
    for (int number = 1; number < starts.length; number++) {
      starts[number] += starts[number - 1];
    }
    for (int i = members.length - 1; i >= 0; i--) {
      Cancellation.checkAt(i);
      members[--starts[numbers[i]]] = rows[i];
    }
  }

  static JoinTable build(JoinSpecification join, List<Batch> batches, long queryStartMicros) {
    BatchBuilder rows =
        new BatchBuilder(join.rightTypes(), Math.toIntExact(Batches.rowCount(batches) + 1));
    for (Batch batch : batches) {
      Cancellation.check();
      rows.append(batch);
    }
    // Only an outer join needs the row of nulls, and any other is spared the null bitmaps.
    if (join.kind() == JoinKind.LEFT || join.kind() == JoinKind.FULL) {
      rows.appendNullRow();
    }
    return new JoinTable(new Recipe(join, rows.build(), queryStartMicros));
  }

  Batch rows() {
    return recipe.rows;
  }

  Batch keys() {
    return keys;
  }

  /** The number of real rows, and for an outer join the position of the row of nulls. */
  int rowCount() {
    return recipe.rows.size()
        - (recipe.join.kind() == JoinKind.LEFT || recipe.join.kind() == JoinKind.FULL ? 1 : 0);
  }

  boolean hasNullKey() {
    return hasNullKey;
  }

  Function<Batch, int[]> newFinder() {
    return index.newFinder();
  }

  /** Whether the number of a key is also its only row. */
  boolean isUnique() {
    return starts == null;
  }

  int start(int number) {
    return starts == null ? number : starts[number];
  }

  int member(int position) {
    return members == null ? position : members[position];
  }

  long retainedBytes() {
    return recipe.rows.retainedBytes() + index.retainedBytes() + (isUnique() ? 0 : 8L * rowCount());
  }

  private Object writeReplace() {
    return recipe;
  }
}
