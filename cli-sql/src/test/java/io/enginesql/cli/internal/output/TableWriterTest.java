package io.enginesql.cli.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import io.enginesql.types.StructType;
import java.io.IOException;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TableWriterTest {
  @Test
  void widthsCountCellsAndNotCharacters() {
    assertThat(
            Stream.of("abc", "中文，", "한글", "👩‍👩‍👧", "🇯🇵", "e\u0301", "❤️")
                .map(TerminalText::width))
        .containsExactly(3, 6, 4, 2, 2, 1, 2);
  }

  @Test
  void textIsCutToFitButNumbersAreNot() throws IOException {
    StringWriter out = new StringWriter();
    TableWriter table =
        new TableWriter(
            out, new StructType().add("n", "bigint").add("text", "string").fields(), 30);
    table.write(new String[] {"123456789012", "中文".repeat(20)});
    table.write(new String[] {"1", null});
    table.finish();
    assertThat(out.toString())
        .isEqualTo(
            """
        ┌──────────────┬─────────────┐
        │            n │ text        │
        │       bigint │ string      │
        ├──────────────┼─────────────┤
        │ 123456789012 │ 中文中文中… │
        │            1 │ NULL        │
        └──────────────┴─────────────┘
        """);
  }
}
