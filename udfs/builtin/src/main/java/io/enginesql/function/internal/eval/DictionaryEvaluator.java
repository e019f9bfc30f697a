package io.enginesql.function.internal.eval;

import io.enginesql.vector.Batch;
import io.enginesql.vector.DictionaryVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Vector;

/** Evaluates a function of one column once for each entry of that column's dictionary. */
final class DictionaryEvaluator implements Evaluator {
  private final int column;
  private final Evaluator function;
  private final DictionaryCache<FlatVector> results;

  DictionaryEvaluator(int column, Evaluator function) {
    this.column = column;
    this.function = function;
    this.results = new DictionaryCache<>(entries -> function.evaluate(entries).flatten());
  }

  @Override
  public Vector evaluate(Batch batch) {
    Vector input = batch.column(column);
    if (input instanceof DictionaryVector encoded) {
      FlatVector perEntry = results.get(encoded);
      if (perEntry != null) {
        return new DictionaryVector(perEntry, encoded.indices(), batch.size());
      }
    }
    return function.evaluate(new Batch(new Vector[] {input}, batch.size()));
  }
}
