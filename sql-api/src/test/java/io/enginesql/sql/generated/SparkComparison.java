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
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The long run: compares generated queries with Spark. The arguments are the first seed, the number
 * of queries, a file that keeps Spark's answers, and the command that starts Spark. That reads a
 * statement from each line and prints an answer on each, and starts only for an answer not yet
 * kept.
 */
public final class SparkComparison {
  private static final int QUERIES_PER_TABLES = 250;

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

  private int compare(Subject ours, int first, int count) {
    int differences = 0;
    int refused = 0;
    int inARow = 0;
    for (int seed = first; seed < first + count; seed++) {
      long tables = seed / QUERIES_PER_TABLES;
      if (seed == first || seed % QUERIES_PER_TABLES == 0) {
        ours.load(tables);
      }
      Predicate<String> fails =
          sql -> {
            String theirs = sparkAnswer(tables, sql);
            return theirs.startsWith("rows") && !Subject.agree(theirs, ours.answer(sql));
          };
      String sql = RandomQueries.generate(Choices.seeded(seed));
      if (!sparkAnswer(tables, sql).startsWith("rows")) {
        refused++;
      } else if (fails.test(sql)) {
        differences++;
        inARow = 0;
        String small =
            Boolean.getBoolean("generated.unshrunk")
                ? sql
                : Choices.shrink(seed, RandomQueries::generate, fails);
        System.out.printf(
            "Seed %d: %s%n  Spark: %s%n  ours:  %s%n",
            seed, small, sparkAnswer(tables, small), ours.answer(small));
      } else {
        inARow++;
      }
    }
    System.out.printf(
        "%d queries: %d differ, Spark refused %d, and the last %d agreed.%n",
        count, differences, refused, inARow);
    return differences;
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
