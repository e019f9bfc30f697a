package io.enginesql.sql.generated;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The long run: compares generated queries with Spark. The arguments are the first seed, the number
 * of queries, a file that keeps Spark's answers, and the command that starts Spark. That reads a
 * statement from each line and prints an answer on each, and starts only for an answer not yet
 * kept.
 */
public final class SparkComparison {
  private static final int QUERIES_PER_TABLES = 250;

  /** Spark's percentile_approx can give a whole decimal a fraction, which a cast then prints. */
  private static final Pattern WRONG_SCALE = Pattern.compile("decimal\\(\\d+,0\\) -?\\d+\\.\\d");

  private final Map<String, String> recorded = new HashMap<>();
  private final Path file;
  private final List<String> command;
  private @Nullable Process spark;
  private long loaded = -1;

  private SparkComparison(Path file, List<String> command) throws IOException {
    this.file = file;
    this.command = command;
    List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of();
    for (int line = 0; line + 1 < lines.size(); line += 2) {
      recorded.put(lines.get(line), lines.get(line + 1));
    }
  }

  public static void main(String[] arguments) throws IOException {
    SparkComparison comparison =
        new SparkComparison(Path.of(arguments[2]), List.of(arguments).subList(3, arguments.length));
    int differences;
    try (Subject ours = new Subject(Map.of())) {
      differences =
          comparison.compare(ours, Integer.parseInt(arguments[0]), Integer.parseInt(arguments[1]));
    } finally {
      if (comparison.spark != null) {
        comparison.spark.destroy();
      }
    }
    System.exit(differences == 0 ? 0 : 1);
  }

  /** Goes on until that many queries have had an answer to compare. */
  private int compare(Subject ours, int first, int count) {
    Map<String, Integer> setAside = new TreeMap<>();
    int compared = 0;
    int differences = 0;
    int withRows = 0;
    int inARow = 0;
    int seed = first;
    for (; compared < count; seed++) {
      long tables = seed / QUERIES_PER_TABLES;
      if (seed == first || seed % QUERIES_PER_TABLES == 0) {
        ours.load(tables);
        if (tables % 2 == 1) {
          ours.moveToFiles(file.resolveSibling("tables"));
        }
      }
      String sql = RandomQueries.generate(Choices.seeded(seed));
      String theirs = sparkAnswer(tables, sql);
      if (!theirs.startsWith("rows")) {
        setAside.merge("Spark failed with " + condition(theirs), 1, Integer::sum);
        continue;
      }
      if (WRONG_SCALE.matcher(theirs).find()) {
        setAside.merge("Spark gave a value that does not fit its type", 1, Integer::sum);
        continue;
      }
      String answer = ours.answer(sql);
      if (Subject.same(theirs, answer)) {
        inARow++;
      } else if (Subject.contradict(theirs, answer)) {
        differences++;
        inARow = 0;
        report(ours, seed, tables);
      } else {
        setAside.merge(
            "only we failed, at seed " + seed + " with " + condition(answer), 1, Integer::sum);
        continue;
      }
      compared++;
      withRows += theirs.equals("rows") ? 0 : 1;
    }
    System.out.printf(
        "Seeds %d to %d: %d queries compared (%d with rows), %d differ, and the last %d agreed.%n",
        first, seed - 1, compared, withRows, differences, inARow);
    setAside.forEach((reason, times) -> System.out.printf("Set aside: %d, as %s%n", times, reason));
    return differences;
  }

  private void report(Subject ours, int seed, long tables) {
    Predicate<String> fails =
        sql -> {
          String theirs = sparkAnswer(tables, sql);
          return theirs.startsWith("rows") && Subject.contradict(theirs, ours.answer(sql));
        };
    String sql =
        Boolean.getBoolean("generated.unshrunk")
            ? RandomQueries.generate(Choices.seeded(seed))
            : Choices.shrink(seed, RandomQueries::generate, fails);
    System.out.printf(
        "Seed %d: %s%n  Spark: %s%n  ours:  %s%n",
        seed, sql, sparkAnswer(tables, sql), ours.answer(sql));
  }

  private static String condition(String error) {
    return error.replaceFirst("^error (?:\\S+ \\[([\\w.]+)]|(\\S+)).*", "$1$2");
  }

  private String sparkAnswer(long tables, String sql) {
    return recorded.computeIfAbsent(
        tables + " " + sql,
        key -> {
          try {
            if (loaded != tables) {
              for (String statement : RandomTables.statements(tables)) {
                ask(statement);
              }
              loaded = tables;
            }
            String answer = ask(sql);
            Files.write(
                file, List.of(key, answer), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            return answer;
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private String ask(String sql) throws IOException {
    if (spark == null) {
      spark = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    }
    spark.outputWriter(StandardCharsets.UTF_8).append(sql).append('\n').flush();
    String answer = spark.inputReader(StandardCharsets.UTF_8).readLine();
    if (answer == null) {
      throw new IOException("Spark has stopped: " + String.join(" ", command));
    }
    return answer;
  }
}
