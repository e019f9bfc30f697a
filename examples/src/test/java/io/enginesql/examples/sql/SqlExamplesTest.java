package io.enginesql.examples.sql;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class SqlExamplesTest {
  private static List<String> output(Consumer<String[]> program) {
    PrintStream original = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
    try {
      program.accept(new String[0]);
    } finally {
      System.setOut(original);
    }
    return printed.toString(StandardCharsets.UTF_8).lines().toList();
  }

  @Test
  void bothWaysFromAnRddAgree() {
    assertThat(output(RddAndDataFrame::main))
        .hasSize(2)
        .containsOnly("[Oslo: 717000, Bergen: 291000]");
  }

  @Test
  void sqlAndCallsAgree() {
    assertThat(output(StaffAnalysis::main))
        .hasSize(2)
        .containsOnly("[[Research,chemist,0.0], [Trade,buyer,500.0]]");
  }

  @Test
  void userFunctionsRunInSql() {
    assertThat(output(UserFunctions::main)).containsExactly("[27.78]");
  }

  @Test
  void recordsAreGrouped() {
    assertThat(output(RecordDataset::main))
        .containsExactly("[Line[item=bun, cents=250], Line[item=tea, cents=650]]");
  }
}
