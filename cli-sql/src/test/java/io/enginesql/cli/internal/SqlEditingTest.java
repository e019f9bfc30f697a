package io.enginesql.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SqlEditingTest {
  @Test
  void aStatementEndsAtASemicolonOutsideQuotesAndComments() {
    assertThat(List.of("", "SELECT 1;", "SELECT ';'; -- done", ".help", "SELECT 'it\\'s';"))
        .allMatch(SqlEditing::isComplete);
    assertThat(
            List.of(
                "SELECT 1",
                "SELECT 'a;",
                "SELECT `a;",
                "SELECT 1 -- ;",
                "SELECT 1 /* ;",
                "SELECT 1; SELECT"))
        .noneMatch(SqlEditing::isComplete);
  }
}
