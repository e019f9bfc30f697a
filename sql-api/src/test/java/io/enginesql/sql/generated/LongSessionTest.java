package io.enginesql.sql.generated;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LongSessionTest {
  @Test
  void queriesLeaveNoFiles(@TempDir Path folder) throws IOException {
    try (LongSession session = new LongSession(folder)) {
      session.run(0, 100);
      assertThat(folder.resolve("spills")).isNotEmptyDirectory();
      assertThat(session.temporaryFiles()).isZero();
    }
  }
}
