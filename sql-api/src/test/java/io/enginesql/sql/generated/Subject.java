package io.enginesql.sql.generated;

import io.enginesql.core.Row;
import io.enginesql.sql.EngineSession;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A session over the random tables, whose answers are single lines of text. */
final class Subject implements AutoCloseable {
  /** Whether a value overflows can depend on the plan, so such an answer proves nothing. */
  private static final Pattern OVERFLOW =
      Pattern.compile("error.*(OVERFLOW|NUMERIC_VALUE_OUT_OF_RANGE).*");

  private final EngineSession session;

  Subject(Map<String, String> settings) {
    EngineSession.Builder builder =
        EngineSession.builder().master("local[2]").config("spark.sql.session.timeZone", "UTC");
    settings.forEach(builder::config);
    session = builder.create();
  }

  static boolean same(String first, String second) {
    return unsigned(first).equals(unsigned(second));
  }

  static boolean contradict(String first, String second) {
    return !same(first, second)
        && !OVERFLOW.matcher(first).matches()
        && !OVERFLOW.matcher(second).matches();
  }

  private static String unsigned(String answer) {
    return Stream.of(answer.replace("double -0.0", "double 0.0").split("\t", -1))
        .sorted()
        .collect(Collectors.joining("\t"));
  }

  void load(long seed) {
    RandomTables.statements(seed).forEach(session::sql);
  }

  /** Has the tables read from a few Parquet files each, in several tasks and with statistics. */
  void moveToFiles(Path folder) {
    for (String name : new TreeSet<>(RandomTables.NAMES)) {
      String path = folder.resolve(name).toString();
      session.table(name).repartition(3).write().mode("overwrite").parquet(path);
      session.read().parquet(path).createOrReplaceTempView(name);
    }
  }

  /** The rows, each after a tab, or the error. */
  String answer(String sql) {
    try {
      StringBuilder answer = new StringBuilder("rows");
      for (Row row : session.sql(sql).collectAsList()) {
        answer.append('\t').append(row.getString(0));
      }
      return answer.toString();
    } catch (RuntimeException | AssertionError e) {
      return "error " + e.toString().replaceAll("\\s+", " ");
    }
  }

  @Override
  public void close() {
    session.close();
  }
}
