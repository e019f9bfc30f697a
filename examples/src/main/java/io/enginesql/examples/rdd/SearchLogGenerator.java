package io.enginesql.examples.rdd;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes a made-up search log for {@link SearchLogAnalysis}. Arguments: the file, and its lines.
 */
public final class SearchLogGenerator {
  private static final List<String> PLACES = List.of("北京", "上海", "杭州", "成都", "西安");
  private static final List<String> TOPICS = List.of("天气", "美食", "地铁", "大学", "博物馆", "酒店");
  private static final int USERS = 200;
  private static final int LINES_PER_BROKEN_LINE = 100;

  private SearchLogGenerator() {}

  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 2) {
      throw new IllegalArgumentException("Usage: SearchLogGenerator FILE LINES");
    }
    Random random = new Random(1);
    Stream<CharSequence> lines =
        IntStream.rangeClosed(1, Integer.parseInt(arguments[1]))
            .mapToObj(number -> number % LINES_PER_BROKEN_LINE == 0 ? "cut short" : click(random));
    Files.write(Path.of(arguments[0]), (Iterable<CharSequence>) lines::iterator);
  }

  private static String click(Random random) {
    int hour = Math.floorMod(Math.round(20 + 3 * random.nextGaussian()), 24);
    return String.format(
        Locale.ROOT,
        "%02d:%02d:%02d\tuser%03d\t[%s%s]\t%d\t%d\texample.com/%d",
        hour,
        random.nextInt(60),
        random.nextInt(60),
        random.nextInt(USERS),
        favourEarly(PLACES, random),
        favourEarly(TOPICS, random),
        1 + random.nextInt(10),
        1 + random.nextInt(5),
        random.nextInt(1000));
  }

  private static String favourEarly(List<String> words, Random random) {
    return words.get(random.nextInt(1 + random.nextInt(words.size())));
  }
}
