package io.enginesql.examples.rdd;

import io.enginesql.rdd.EngineContext;
import io.enginesql.rdd.RDD;
import io.enginesql.rdd.Tuple2;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The most frequent words of text files. Arguments: the path, and optionally how many words. */
public final class WordCount {
  private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");

  private WordCount() {}

  public static void main(String[] arguments) {
    if (arguments.length == 0) {
      throw new IllegalArgumentException("Usage: WordCount PATH [COUNT]");
    }
    int count = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 10;
    try (EngineContext context = new EngineContext()) {
      RDD<String> words =
          context
              .textFile(arguments[0])
              .flatMap(
                  line -> Arrays.asList(NOT_A_WORD.split(line.toLowerCase(Locale.ROOT))).iterator())
              .filter(word -> !word.isEmpty());
      mostFrequent(words, count).forEach(word -> System.out.println(word._1() + "\t" + word._2()));
    }
  }

  /** Each partition sends only its own best to the driver, so nothing is sorted in full. */
  static List<Tuple2<String, Long>> mostFrequent(RDD<String> words, int count) {
    return words
        .mapToPair(word -> new Tuple2<>(word, 1L))
        .reduceByKey(Long::sum)
        .takeOrdered(count, new MostFrequentFirst());
  }

  /** A comparator goes to the tasks, so it has to be serializable. */
  private record MostFrequentFirst() implements Comparator<Tuple2<String, Long>>, Serializable {
    @Override
    public int compare(Tuple2<String, Long> left, Tuple2<String, Long> right) {
      int byCount = right._2().compareTo(left._2());
      return byCount != 0 ? byCount : left._1().compareTo(right._1());
    }
  }
}
