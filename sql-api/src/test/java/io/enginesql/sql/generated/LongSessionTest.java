package io.enginesql.sql.generated;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.UnixOperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Many queries leave nothing behind. The property soak.count asks for more of them, and then what
 * the whole JVM holds is printed too.
 */
class LongSessionTest {
  @TempDir Path folder;

  @Test
  void queriesLeaveNoFiles() throws IOException {
    int count = Integer.getInteger("soak.count", 100);
    try (Subject subject =
        new Subject(Map.of("spark.local.dir", folder.toString(), "engine.memory.budget", "16k"))) {
      subject.load(1);
      for (int seed = 1; seed <= count; seed++) {
        subject.answer(RandomQueries.generate(Choices.seeded(seed)));
        if (seed % 10 == 0) {
          assertThat(
                  subject.answer(
                      "SELECT string(1 DIV (count(*) - 999)) FROM (SELECT DISTINCT id FROM range(999))"))
              .contains("DIVIDE_BY_ZERO");
        }
        if (seed % 1000 == 0) {
          report(seed);
        }
      }
      try (Stream<Path> paths = Files.walk(folder)) {
        assertThat(paths).noneMatch(path -> path.getFileName().toString().startsWith("spill-"));
      }
    }
  }

  private static void report(int queries) {
    ManagementFactory.getMemoryMXBean().gc();
    System.out.printf(
        "%d queries: %d MB of heap, %d threads, %d open files%n",
        queries,
        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20,
        ManagementFactory.getThreadMXBean().getThreadCount(),
        ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean unix
            ? unix.getOpenFileDescriptorCount()
            : -1);
  }
}
