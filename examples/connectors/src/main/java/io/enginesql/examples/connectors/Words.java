package io.enginesql.examples.connectors;

import io.enginesql.rdd.EngineContext;
import io.enginesql.rdd.PairRDD;
import io.enginesql.rdd.Tuple2;
import java.util.List;

/** The word count that the examples store. */
final class Words {
  private Words() {}

  static PairRDD<String, Long> count(EngineContext context, String file) {
    return context
        .textFile(file)
        .flatMap(line -> List.of(line.split("\\s+")).iterator())
        .filter(word -> !word.isEmpty())
        .mapToPair(word -> new Tuple2<>(word, 1L))
        .reduceByKey(Long::sum);
  }
}
