package io.enginesql.examples.rdd;

import io.enginesql.rdd.EngineContext;
import io.enginesql.rdd.HashPartitioner;
import io.enginesql.rdd.PairRDD;
import io.enginesql.rdd.Partitioner;
import io.enginesql.rdd.Tuple2;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/** Ranks pages by their links. Arguments: a file of "from to" lines, and a checkpoint folder. */
public final class PageRank {
  private static final double DAMPING = 0.85;
  private static final int ROUNDS = 40;
  private static final int ROUNDS_PER_CHECKPOINT = 10;

  private PageRank() {}

  public static void main(String[] arguments) {
    if (arguments.length != 2) {
      throw new IllegalArgumentException("Usage: PageRank LINKS CHECKPOINT_FOLDER");
    }
    try (EngineContext context = new EngineContext()) {
      context.setCheckpointDir(arguments[1]);
      PairRDD<String, String> links =
          context
              .textFile(arguments[0])
              .map(line -> line.trim().split("\\s+"))
              .filter(pages -> pages.length == 2)
              .mapToPair(pages -> new Tuple2<>(pages[0], pages[1]));
      for (Tuple2<String, Double> page : rank(links.distinct()).sortByKey().collect()) {
        System.out.printf(Locale.ROOT, "%s\t%.3f%n", page._1(), page._2());
      }
    }
  }

  private static PairRDD<String, Double> rank(PairRDD<String, String> links) {
    // Pages and ranks share a partitioner, so each round shuffles only the votes.
    Partitioner byPage = new HashPartitioner(links.context().defaultParallelism());
    PairRDD<String, Iterable<String>> pages =
        links.cogroup(links.mapToPair(Tuple2::swap), byPage).mapValues(Tuple2::_1).cache();
    PairRDD<String, Double> ranks = pages.mapValues(targets -> 1.0);
    for (int round = 1; round <= ROUNDS; round++) {
      PairRDD<String, Double> votes =
          pages.join(ranks).values().flatMapToPair(PageRank::vote).reduceByKey(byPage, Double::sum);
      ranks =
          pages
              .leftOuterJoin(votes)
              .mapValues(page -> 1 - DAMPING + DAMPING * page._2().orElse(0.0));
      if (round % ROUNDS_PER_CHECKPOINT == 0) {
        // Cutting the lineage lets go of the earlier rounds' shuffles.
        ranks.checkpoint();
        ranks.count();
      }
    }
    return ranks;
  }

  /** A page shares its rank equally among the pages it links to. */
  private static Iterator<Tuple2<String, Double>> vote(Tuple2<Iterable<String>, Double> page) {
    List<String> targets = new ArrayList<>();
    page._1().forEach(targets::add);
    return targets.stream()
        .map(target -> new Tuple2<>(target, page._2() / targets.size()))
        .iterator();
  }
}
