package io.enginesql.function.internal.eval;

import io.enginesql.types.DataType;
import io.enginesql.vector.ConstantVector;
import io.enginesql.vector.DictionaryVector;
import io.enginesql.vector.Vector;
import io.enginesql.vector.VectorBuilder;
import io.enginesql.vector.internal.Apart;

/** Assembles one vector from results for disjoint sets of its rows. */
final class Patchwork {
  private final VectorBuilder values;
  private final int[] indices;

  Patchwork(DataType type, int size) {
    values = VectorBuilder.of(type, 1);
    indices = new int[size];
  }

  /** Before any patch: the value of the rows that none will cover. */
  void setBackground(ConstantVector constant) {
    values.append(constant.value(), 0);
  }

  void add(Vector patch, int[] rows) {
    int first = values.size();
    int step = patch instanceof ConstantVector ? 0 : 1;
    Apart.run(() -> values.appendAll(step == 0 ? patch.select(rows, 1) : patch));
    for (int i = 0; i < patch.size(); i++) {
      indices[rows[i]] = first + i * step;
    }
  }

  Vector build() {
    return new DictionaryVector(values.build(), indices, indices.length);
  }
}
