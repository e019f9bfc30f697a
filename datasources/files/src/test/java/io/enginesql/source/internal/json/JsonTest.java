package io.enginesql.source.internal.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.enginesql.connector.Options;
import io.enginesql.connector.Table;
import io.enginesql.source.internal.Tables;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JsonTest {
  @TempDir Path folder;

  private Path file(String content) throws IOException {
    return Files.writeString(folder.resolve("data.json"), content);
  }

  @Test
  void infersTheSchemaFromAllLines() throws IOException {
    Table table =
        Tables.open(
            "json",
            file(
                "{\"z\":1,\"m\":{\"a\":[]},\"x\":1,\"e\":{}}\n\n[{'z':2.5,\"x\":{\"k\": [1.50]}},{\"m\":{\"a\":[1,null]},\"n\":null}]\n"));
    assertThat(table.schema().catalogString())
        .isEqualTo("struct<m:struct<a:array<bigint>>,n:string,x:string,z:double>");
    assertThat(Tables.text(table))
        .containsExactly(
            "{[]}|NULL|1|1.0", "NULL|NULL|{\"k\": [1.50]}|2.5", "{[1, null]}|NULL|NULL|NULL");
  }

  @Test
  void aBrokenLineSpoilsOnlyItself() throws IOException {
    Path file =
        file("{\"a\":[{\"b\":1,\"c\":2}]}\n{\"a\":[{\"b\":3,\n7\n{\"a\":[{\"c\":4,\"c\":5}]}\n");
    assertThat(Tables.text(Tables.open("json", file)))
        .containsExactly("NULL|[{1, 2}]", "{\"a\":[{\"b\":3,|NULL", "7|NULL", "NULL|[{null, 5}]");
    assertThat(Tables.text(Tables.open("json", file, "mode", "DROPMALFORMED")))
        .containsExactly("[{1, 2}]", "[{null, 5}]");
    assertThatThrownBy(() -> Tables.open("json", file, "mode", "FAILFAST"))
        .hasMessageContaining("data.json, line 2, position");
  }

  @Test
  void aValueOfAnotherTypeLeavesTheRestOfItsRow() throws IOException {
    StructType schema =
        new StructType()
            .add("a", DataTypes.ByteType)
            .add("b", new ArrayType(DataTypes.IntegerType, true))
            .add("c", DataTypes.DateType);
    Path file =
        file(
            "{\"a\":300,\"b\":[1,\"x\",[2]],\"c\":\"2024-02-29\"}\n{\"a\":1,\"b\":[3],\"c\":{}}\n");
    assertThat(Tables.text(Tables.open("json", file, schema, Options.NONE)))
        .containsExactly("NULL|NULL|2024-02-29", "1|[3]|NULL");
  }

  @Test
  void detectsLinesAndDocuments() throws IOException {
    for (String content :
        List.of(
            "{\"b\":1,\"a\":\"é\"}\n{\"b\":2}",
            "\ufeff[\n {\"b\":1,\n\"a\":\"é\"},\n {\"b\":2}\n]",
            "{\n\"b\":1,\"a\":\"é\"\n}\n{\"b\":2}")) {
      assertThat(Tables.text(Tables.open("json", file(content), "auto", "true")))
          .containsExactly("1|é", "2|NULL");
    }
  }

  @Test
  void aTruncatedDocumentIsAnError() throws IOException {
    Path file = file("[{\"a\":1},\n{\"a\":2}");
    assertThatThrownBy(() -> Tables.open("json", file, "multiLine", "true"))
        .hasMessageContaining("data.json, line 2");
  }
}
