package io.enginesql.sql.limits;

import io.enginesql.core.error.SqlException;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.calendar.DatetimePattern;
import io.enginesql.parser.internal.EngineParser;
import io.enginesql.rdd.internal.fs.LocalFileSystem;
import io.enginesql.sql.EngineSession;
import io.enginesql.sql.internal.warehouse.WarehouseCatalog;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The parsers, as targets for Jazzer: any bytes must give a result or one of our own errors. The
 * property fuzz.target names the one to run.
 */
public enum FuzzTarget {
  SQL,
  CSV,
  PARQUET,
  DATE_PATTERN,
  CATALOG;

  private static final Path WORKING_FOLDER = Path.of("").toAbsolutePath();
  private static final String CATALOG_FILE = "_catalog/000000000001.json";

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    valueOf(System.getProperty("fuzz.target"))
        .accepts(input, () -> Fuzzing.SESSION, WORKING_FOLDER);
  }

  /** Writes a first input for each target into a folder of its name, under the given one. */
  public static void main(String[] arguments) throws IOException {
    for (FuzzTarget target : values()) {
      Path corpus = Files.createDirectories(Path.of(arguments[0], target.name()));
      Files.write(corpus.resolve("seed"), target.seed(Fuzzing.SESSION, WORKING_FOLDER));
    }
    Fuzzing.SESSION.close();
  }

  byte[] seed(EngineSession session, Path folder) throws IOException {
    Path made = Files.createTempDirectory(folder, "seed").resolve("made");
    return switch (this) {
      case SQL ->
          bytes(
              "WITH t AS (SELECT 1.5e3 a, 'x\\n' b, INTERVAL '1-2' YEAR TO MONTH) SELECT CAST(a AS DECIMAL(9,2)), sum(a) OVER (ORDER BY b ROWS 2 PRECEDING), X'1f' FROM t TABLESAMPLE (5 PERCENT) LIMIT 3");
      case CSV -> bytes("a,b,c\n1,\"x,\"\"y\",2020-01-02\r\n2.5,,2020-01-02 03:04:05\n");
      case DATE_PATTERN -> bytes("yyyy-MM-dd'T'HH:mm:ss[.SSS]");
      case PARQUET -> {
        session
            .sql(
                "SELECT id, string(id % 3) s, array(id / 2, NULL) a, id > 4 b FROM range(0, 40, 1, 1)")
            .write()
            .option("compression", "none")
            .parquet(made.toString());
        yield lastFile(made, ".parquet");
      }
      case CATALOG -> {
        try (EngineSession other =
            EngineSession.builder().config("spark.sql.warehouse.dir", made.toString()).create()) {
          other.sql(
              "CREATE TABLE t (a DECIMAL(9,2), b ARRAY<INT>, c INT) USING parquet PARTITIONED BY (c)");
        }
        yield lastFile(made.resolve("_catalog"), ".json");
      }
    };
  }

  /** Whether the input is read; false if it is refused with a clean error. */
  boolean accepts(byte[] input, Supplier<EngineSession> session, Path folder) throws IOException {
    String text = new String(input, StandardCharsets.UTF_8);
    Path file = folder.resolve(this == CATALOG ? CATALOG_FILE : "input");
    if (this != SQL && this != DATE_PATTERN) {
      Files.createDirectories(folder.resolve("_catalog"));
      Files.write(file, input);
    }
    try {
      switch (this) {
        case SQL -> new EngineParser(SqlSettings.DEFAULTS).statement(text);
        case CSV ->
            session.get().read().option("auto", "true").csv(file.toString()).collectAsList();
        case PARQUET -> session.get().read().parquet(file.toString()).collectAsList();
        case DATE_PATTERN -> {
          String written = DatetimePattern.forFormatting(text).formatLocalTimestamp(1L << 50);
          DatetimePattern.forParsing(text).parseLocalTimestamp(written);
        }
        case CATALOG ->
            new WarehouseCatalog(LocalFileSystem.INSTANCE, folder.toString()).databases();
      }
      return true;
    } catch (SqlException e) {
      return false;
    }
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static byte[] lastFile(Path folder, String ending) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return Files.readAllBytes(
          files
              .filter(file -> file.toString().endsWith(ending))
              .max(Path::compareTo)
              .orElseThrow());
    }
  }

  /** Starts a session only for the targets that need one. */
  private static final class Fuzzing {

    static final EngineSession SESSION = EngineSession.builder().master("local[1]").create();
  }
}
