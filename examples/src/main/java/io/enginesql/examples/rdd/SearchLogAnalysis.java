package io.enginesql.examples.rdd;

import com.hankcs.hanlp.HanLP;
import io.enginesql.rdd.EngineContext;
import io.enginesql.rdd.RDD;
import io.enginesql.rdd.Tuple2;
import io.enginesql.rdd.util.StatCounter;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reports on a log of clicks on search results. Each line has, between tabs: the time, the user,
 * the query in brackets, the result's rank, the click's order and the URL.
 */
public final class SearchLogAnalysis {
  private static final Pattern LINE =
      Pattern.compile(
          "(?<hour>[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d\t(?<user>[^\t]+)\t\\[(?<query>[^\t]+)]\t\\d+\t\\d+\t[^\t]+");
  private static final int SHOWN = 3;

  private SearchLogAnalysis() {}

  private record Click(String hour, String user, String query) {}

  public static void main(String[] arguments) {
    if (arguments.length != 1) {
      throw new IllegalArgumentException("Usage: SearchLogAnalysis LOG");
    }
    try (EngineContext context = new EngineContext()) {
      RDD<String> lines = context.textFile(arguments[0]);
      RDD<Click> clicks = lines.flatMap(SearchLogAnalysis::parse).cache();
      System.out.println("malformed lines: " + (lines.count() - clicks.count()));

      RDD<String> words = clicks.flatMap(click -> wordsOf(click.query()));
      System.out.println("top words: " + WordCount.mostFrequent(words, SHOWN));

      StatCounter repeats =
          clicks
              .mapToPair(click -> new Tuple2<>(new Tuple2<>(click.user(), click.query()), 1))
              .reduceByKey(Integer::sum)
              .mapToDouble(Tuple2::_2)
              .stats();
      System.out.printf(
          Locale.ROOT,
          "clicks per user and query: max %.0f, min %.0f, mean %.2f%n",
          repeats.max(),
          repeats.min(),
          repeats.mean());

      System.out.println(
          "busiest hours: " + WordCount.mostFrequent(clicks.map(Click::hour), SHOWN));
    }
  }

  private static Iterator<Click> parse(String line) {
    Matcher fields = LINE.matcher(line);
    if (!fields.matches()) {
      return Collections.emptyIterator();
    }
    return List.of(new Click(fields.group("hour"), fields.group("user"), fields.group("query")))
        .iterator();
  }

  /** Chinese has no spaces, so a dictionary has to find the words. */
  private static Iterator<String> wordsOf(String query) {
    return HanLP.segment(query).stream()
        .map(term -> term.word)
        .filter(word -> word.codePoints().anyMatch(Character::isLetterOrDigit))
        .iterator();
  }
}
