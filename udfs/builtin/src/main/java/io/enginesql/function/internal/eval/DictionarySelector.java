package io.enginesql.function.internal.eval;

import io.enginesql.vector.Batch;
import io.enginesql.vector.DictionaryVector;
import io.enginesql.vector.Vector;

/** Tests a condition on one column once for each entry of that column's dictionary. */
public final class DictionarySelector implements Selector {
  private final int column;
  private final Selector condition;
  private final DictionaryCache<byte[]> verdicts = new DictionaryCache<>(this::judge);

  /** The condition is given batches of just that column. */
  public DictionarySelector(int column, Selector condition) {
    this.column = column;
    this.condition = condition;
  }

  @Override
  public int select(Batch batch, int[] selected) {
    Vector input = batch.column(column);
    if (input instanceof DictionaryVector encoded) {
      byte[] passes = verdicts.get(encoded);
      if (passes != null) {
        return lookUp(passes, encoded.indices(), batch.size(), selected);
      }
    }
    return condition.select(new Batch(new Vector[] {input}, batch.size()), selected);
  }

  private static int lookUp(byte[] passes, int[] indices, int size, int[] selected) {
    int count = 0;
    for (int row = 0; row < size; row++) {
      selected[count] = row;
      count += passes[indices[row]];
    }
    return count;
  }

  private byte[] judge(Batch entries) {
    int[] passing = new int[entries.size()];
    int count = condition.select(entries, passing);
    byte[] passes = new byte[entries.size()];
    for (int i = 0; i < count; i++) {
      passes[passing[i]] = 1;
    }
    return passes;
  }
}
