package io.enginesql.function.eval;

import io.enginesql.types.DataType;
import io.enginesql.vector.ConstantVector;
import io.enginesql.vector.DictionaryVector;
import io.enginesql.vector.Vector;
import io.enginesql.vector.VectorBuilder;

/** Assembles one vector from results for disjoint sets of its rows. */
final class Patchwork {
  private final VectorBuilder values;
  private final int[] indices;

  Patchwork(DataType type, int size) {
    values = VectorBuilder.of(type, 8);
    indices = new int[size];
  }

  void add(Vector patch, int[] rows) {
    int first = values.size();
    if (patch instanceof ConstantVector constant) {
      values.append(constant.value(), 0);
      for (int row : rows) {
        indices[row] = first;
      }
    } else {
      values.appendAll(patch);
      for (int i = 0; i < rows.length; i++) {
        indices[rows[i]] = first + i;
      }
    }
  }

  Vector build() {
    return new DictionaryVector(values.build(), indices, indices.length);
  }
}
