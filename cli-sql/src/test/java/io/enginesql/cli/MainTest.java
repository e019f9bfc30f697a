package io.enginesql.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void answersAJoinOverTheSampleFiles() {
    assertThat(
            run(
                "-e",
                "SELECT city, count(*) AS sales FROM '../datas/sales.json' JOIN '../datas/stores.csv' USING (store_id) WHERE sale_id = 1 GROUP BY city"))
        .isZero();
    assertThat(out.toString()).containsPattern("\\| [A-Z][a-z]+ +\\| +1 \\|");
  }

  @Test
  void anErrorNamesItsPlaceInTheScriptAndStopsIt(@TempDir Path folder) throws IOException {
    Path script =
        Files.writeString(
            folder.resolve("script.sql"),
            "\uFEFFSELECT 'first';\n\nSELECT di FROM range(3);\nSELECT 'third'");
    assertThat(run("-f", script.toString())).isEqualTo(1);
    assertThat(out.toString()).contains("first").doesNotContain("third");
    assertThat(err.toString())
        .startsWith("[UNRESOLVED_COLUMN")
        .contains("`id`", "line 3, column 8", "\n       ^")
        .doesNotContain("\tat ");
  }

  @Test
  void aStackTraceIsPrintedOnRequest() {
    assertThat(run("--verbose", "-e", "SELECT nothing")).isEqualTo(1);
    assertThat(err.toString()).contains("\tat ");
  }

  @Test
  void controlCharactersAreSpeltOut() {
    run("-e", "SELECT '\u001b[2J' AS text");
    assertThat(out.toString()).contains("\\u001b[2J").doesNotContain("\u001b");
  }

  @Test
  void wrongArgumentsHaveTheirOwnExitCode() {
    assertThat(run("--no-such-flag")).isEqualTo(2);
  }

  private int run(String... arguments) {
    return Main.run(
        arguments, InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err));
  }
}
