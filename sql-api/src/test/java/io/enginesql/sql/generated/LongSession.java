package io.enginesql.sql.generated;

import com.sun.management.UnixOperatingSystemMXBean;
import io.enginesql.rdd.internal.fs.LocalFileSystem;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Runs many queries of all kinds in one session: generated ones, and ones that spill, fail, write
 * or cache. As a program, it takes their number and fails if the JVM holds more at the end than
 * after the first thousand, by when classes and the parser's tables are loaded.
 */
public final class LongSession implements AutoCloseable {
  private static final int QUERIES_PER_REPORT = 1000;
  private static final long HEAP_NOISE_BYTES = 2 << 20;
  // These end when idle and start again, so either count may lack them.
  private static final int POOLED_WORKERS = 2;
  private static final String SPILLING = "(SELECT DISTINCT id FROM range(5000))";

  private final Path folder;
  private final Subject subject;

  private record Holdings(long heapBytes, int threads, long openFiles, long temporaryFiles) {
    boolean exceed(Holdings earlier) {
      return heapBytes > earlier.heapBytes + HEAP_NOISE_BYTES
          || threads > earlier.threads + POOLED_WORKERS
          || openFiles > earlier.openFiles
          || temporaryFiles > earlier.temporaryFiles;
    }
  }

  LongSession(Path folder) {
    this.folder = folder;
    subject =
        new Subject(
            Map.of(
                "spark.local.dir",
                folder.resolve("spills").toString(),
                "spark.sql.warehouse.dir",
                folder.resolve("warehouse").toString(),
                "spark.log.level",
                "ERROR",
                "engine.memory.budget",
                "64k"));
    subject.load(1);
  }

  public static void main(String[] arguments) throws IOException {
    int count = Integer.parseInt(arguments[0]);
    Path folder = Files.createTempDirectory("long-session");
    List<Holdings> reports = new ArrayList<>();
    try (LongSession session = new LongSession(folder)) {
      for (int done = 0; done < count + QUERIES_PER_REPORT; done += QUERIES_PER_REPORT) {
        session.run(done, QUERIES_PER_REPORT);
        reports.add(session.holdings());
        System.out.println("After " + done + " queries: " + reports.get(reports.size() - 1));
      }
    } finally {
      LocalFileSystem.INSTANCE.delete(folder.toString());
    }
    System.exit(reports.get(reports.size() - 1).exceed(reports.get(0)) ? 1 : 0);
  }

  void run(int first, int count) {
    for (int number = first; number < first + count; number++) {
      switch (number % 50) {
        case 0, 25 ->
            expect("DIVIDE_BY_ZERO", "SELECT string(1 DIV (count(*) - 5000)) FROM " + SPILLING);
        case 5, 30 -> expect("rows\t5000", "SELECT string(count(*)) FROM " + SPILLING);
        case 10 -> expect("rows", "CREATE TABLE t USING parquet AS SELECT * FROM plain");
        case 11 -> expect("rows", "CACHE TABLE t");
        case 12 -> expect("rows\t14", "SELECT string(count(*)) FROM t");
        case 13 ->
            expect("DIVIDE_BY_ZERO", "INSERT INTO t SELECT * FROM t WHERE 1 DIV (i - i) = 0");
        case 14 -> expect("rows", "DROP TABLE t");
        case 20 -> expect("UNRESOLVED_COLUMN", "SELECT missing" + number + " FROM plain");
        case 21 -> expect("PARSE_SYNTAX_ERROR", "SELECT (" + number);
        case 22 -> expect("rows\t", "SELECT string(id) FROM " + SPILLING + " LIMIT 1");
        default -> subject.answer(RandomQueries.generate(Choices.seeded(number)));
      }
    }
  }

  /** Spill files, and what writes have staged. */
  long temporaryFiles() throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths
          .filter(path -> path.getFileName().toString().matches("spill-.*|\\.engine-.*"))
          .count();
    }
  }

  private void expect(String part, String sql) {
    String answer = subject.answer(sql);
    if (!answer.contains(part)) {
      throw new AssertionError(sql + " gave " + answer);
    }
  }

  private Holdings holdings() throws IOException {
    // Caches drop an entry when they are next used after its value was collected.
    ManagementFactory.getMemoryMXBean().gc();
    run(0, 50);
    ManagementFactory.getMemoryMXBean().gc();
    return new Holdings(
        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed(),
        ManagementFactory.getThreadMXBean().getThreadCount(),
        ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean unix
            ? unix.getOpenFileDescriptorCount()
            : 0,
        temporaryFiles());
  }

  @Override
  public void close() {
    subject.close();
  }
}
