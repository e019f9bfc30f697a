package io.enginesql.examples.rdd;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RddExamplesTest {
  @TempDir Path folder;

  private static List<String> output(Consumer<String[]> main, String... arguments) {
    PrintStream original = System.out;
    ByteArrayOutputStream captured = new ByteArrayOutputStream();
    System.setOut(new PrintStream(captured, true, StandardCharsets.UTF_8));
    try {
      main.accept(arguments);
    } finally {
      System.setOut(original);
    }
    return captured.toString(StandardCharsets.UTF_8).lines().toList();
  }

  private String file(String... lines) throws IOException {
    return Files.write(folder.resolve("input.txt"), List.of(lines)).toString();
  }

  @Test
  void wordCount() throws IOException {
    assertThat(output(WordCount::main, file("One fish, two fish.", " Red FISH; one"), "3"))
        .containsExactly("fish\t3", "one\t2", "red\t1");
  }

  @Test
  void pi() {
    assertThat(Double.parseDouble(output(MonteCarloPi::main, "10").get(0))).isBetween(3.135, 3.148);
  }

  @Test
  void customPartitioner() {
    assertThat(output(CustomPartitioner::main))
        .containsExactly(
            "[(2024-01-08,31), (2024-02-29,15)]", "[(2024-05-17,22)]", "[]", "[(2024-11-05,40)]");
  }

  @Test
  void broadcastLookup() {
    assertThat(output(BroadcastLookup::main))
        .containsExactly("6 items for 2240 cents", "no price for [saffron]");
  }

  @Test
  void pageRankReachesTheFixedPoint() throws IOException {
    // a = .15 + .85 c, b = .15 + .425 a, c = .15 + .425 a + .85 b
    assertThat(
            output(
                PageRank::main,
                file("a b", "a c", "b c", "c a"),
                folder.resolve("saved").toString()))
        .containsExactly("a\t1.163", "b\t0.644", "c\t1.192");
  }

  @Test
  void searchLog() throws IOException {
    String log =
        file(
            "08:00:01\tu1\t[北京天气]\t1\t1\texample.com/1",
            "08:10:00\tu1\t[北京天气]\t2\t2\texample.com/2",
            "21:00:00\tu2\t[上海+天气]\t1\t1\texample.com/3",
            "25:00:00\tu3\t[上海]\t1\t1\texample.com/4",
            "21:00:00\tu3");
    assertThat(output(SearchLogAnalysis::main, log))
        .containsExactly(
            "malformed lines: 2",
            "top words: [(天气,3), (北京,2), (上海,1)]",
            "clicks per user and query: max 2, min 1, mean 1.50",
            "busiest hours: [(08,2), (21,1)]");
  }

  @Test
  void generatedSearchLog() throws IOException {
    String log = folder.resolve("search.log").toString();
    SearchLogGenerator.main(new String[] {log, "5000"});
    List<String> report = output(SearchLogAnalysis::main, log);
    assertThat(report.get(0)).isEqualTo("malformed lines: 50");
    assertThat(report.get(1)).contains("北京", "天气");
    assertThat(report.get(3)).contains("(20,");
  }
}
