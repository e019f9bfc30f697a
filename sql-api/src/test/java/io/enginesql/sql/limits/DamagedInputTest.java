package io.enginesql.sql.limits;

import static org.assertj.core.api.Assertions.assertThat;

import io.enginesql.sql.EngineSession;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DamagedInputTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(FuzzTarget.class)
  void damageGivesOnlyCleanErrors(FuzzTarget target) throws IOException {
    try (EngineSession session =
        EngineSession.builder().master("local[1]").config("spark.log.level", "ERROR").create()) {
      byte[] seed = target.seed(session, folder);
      if (target == FuzzTarget.CATALOG) {
        // The time at which the table was made must not vary the test.
        seed =
            new String(seed, StandardCharsets.UTF_8)
                .replaceAll("\\d{10,}", "1")
                .getBytes(StandardCharsets.UTF_8);
      }
      assertThat(target.accepts(seed, () -> session, folder)).isTrue();
      Random random = new Random(1);
      for (int round = 0; round < 150; round++) {
        byte[] damaged = seed.clone();
        damaged[random.nextInt(damaged.length)] = (byte) random.nextInt(round % 2 == 0 ? 128 : 256);
        target.accepts(damaged, () -> session, folder);
      }
    }
  }
}
