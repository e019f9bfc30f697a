package io.enginesql.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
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
    assertThat(out.toString()).containsPattern("^[A-Z][a-z]+\t1\n$");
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
    run("--format", "table", "-e", "SELECT '\u001b[2J' AS text");
    assertThat(out.toString()).contains("\\u001b[2J").doesNotContain("\u001b");
  }

  @Test
  void wrongArgumentsHaveTheirOwnExitCode() {
    assertThat(run("--no-such-flag")).isEqualTo(2);
  }

  @Test
  void eachFormatKeepsTextAsText() {
    String query = "SELECT -1 AS n, '=a,\"|\\t' AS s, '' AS e, NULL AS z";
    Map.of(
            "plain", "-1\t=a,\"|\t\t\tNULL\n",
            "csv", "n,s,e,z\n-1,\"=a,\"\"|\t\",\"\",\n",
            "excel", "\uFEFFn,s,e,z\n-1,\"'=a,\"\"|\t\",\"\",\n",
            "tsv", "n\ts\te\tz\n-1\t=a,\"|\\t\t\t\\N\n",
            "json", "{\"n\":-1,\"s\":\"=a,\\\"|\\t\",\"e\":\"\",\"z\":null}\n",
            "markdown",
                "| n | s | e | z |\n| ---: | --- | --- | --- |\n| -1 | =a,\"\\|\\\\t |  | NULL |\n")
        .forEach(
            (format, expected) -> {
              out.getBuffer().setLength(0);
              assertThat(run("--format", format, "-e", query)).as(err::toString).isZero();
              assertThat(out.toString()).isEqualTo(expected);
            });
  }

  @Test
  void variablesComeFromFlagsFilesAndSet(@TempDir Path folder) throws IOException {
    Path defaults =
        Files.writeString(
            folder.resolve("defaults"), "a 1\nb=2\nspark.sql.warehouse.dir " + folder);
    Path prelude = Files.writeString(folder.resolve("first.sql"), "SET hivevar:d=4");
    assertThat(
            run(
                "--properties-file",
                defaults.toString(),
                "--hiveconf",
                "b=two",
                "-d",
                "c=$3",
                "-i",
                prelude.toString(),
                "--database",
                "default",
                "-e",
                "SELECT '${a} ${hiveconf:b} ${c} ${hivevar:d} ${e}'"))
        .as(err::toString)
        .isZero();
    assertThat(out.toString()).endsWith("1 two $3 4 ${e}\n");
  }

  private int run(String... arguments) {
    return Main.run(
        arguments, InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err));
  }
}
