package io.enginesql.source.internal.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.enginesql.connector.Options;
import io.enginesql.connector.Table;
import io.enginesql.source.internal.Tables;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DecimalType;
import io.enginesql.types.StructType;
import io.enginesql.vector.Batch;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** CSV with Spark's defaults. */
class CsvTest {
  private static final StructType PAIR =
      new StructType().add("n", DataTypes.IntegerType).add("s", DataTypes.StringType);

  @TempDir Path folder;

  private Path file(String content) throws IOException {
    return Files.writeString(folder.resolve("data.csv"), content);
  }

  @Test
  void readsStringsWithoutAHeader() throws IOException {
    Table table =
        Tables.open(
            "csv", file("\ufeffa,b\n\n1,\"\"\n\"x \"\"y\"\"\",\"p\\\"q\"\n  \n\"a\"b, c \n"));
    assertThat(table.schema().catalogString()).isEqualTo("struct<_c0:string,_c1:string>");
    assertThat(Tables.text(table)).containsExactly("a|b", "1|NULL", "x \"y\"|p\"q", "\"a\"b| c ");
  }

  @Test
  void infersTypesAndNamesEveryColumn() throws IOException {
    Path file =
        file(
            "i,l,d,w,x,X,,t,s\n1,1,1,1,2024-01-02,2024-01-02,true,,12D\n2,3000000000,2.5,123456789012345678901,2024-01-03,2024-01-02 03:04:05,FALSE,,3F\n");
    assertThat(
            Tables.open("csv", file, "header", "true", "inferSchema", "true")
                .schema()
                .catalogString())
        .isEqualTo(
            "struct<i:int,l:bigint,d:double,w:decimal(21,0),x4:date,X5:timestamp,_c6:boolean,t:string,s:string>");
  }

  @Test
  void honoursTheDialect() throws IOException {
    Path file = file("#note~ 1 ||'a||b'~2||NA~3||''~");
    Options options =
        Tables.options(
            "sep",
            "||",
            "lineSep",
            "~",
            "quote",
            "'",
            "comment",
            "#",
            "nullValue",
            "NA",
            "ignoreLeadingWhiteSpace",
            "true",
            "ignoreTrailingWhiteSpace",
            "true");
    assertThat(Tables.text(Tables.open("csv", file, PAIR, options)))
        .containsExactly("1|a||b", "2|NULL", "3|");
  }

  @Test
  void modesDecideWhatBecomesOfMalformedRecords() throws IOException {
    Path file = file("1,a\nx,b\n3\n4,d,e\n");
    assertThat(
            Tables.text(
                Tables.open(
                    "csv", file, PAIR.add("_corrupt_record", DataTypes.StringType), Options.NONE)))
        .containsExactly("1|a|NULL", "NULL|b|x,b", "3|NULL|3", "4|d|4,d,e");
    assertThat(Tables.text(Tables.open("csv", file, PAIR, Tables.options("mode", "dropMalformed"))))
        .containsExactly("1|a");
    assertThatThrownBy(
            () -> Tables.rows(Tables.open("csv", file, PAIR, Tables.options("mode", "FAILFAST"))))
        .hasMessageContainingAll(
            "[MALFORMED_RECORD_IN_PARSING", "data.csv, line 2, column `n`: 'x'");
  }

  @Test
  void anOpenQuoteNamesTheOptionThatReadsIt() throws IOException {
    Path file = file("1,a\r\n2,\"b\r\nc\"\r\n");
    assertThatThrownBy(() -> Tables.rows(Tables.open("csv", file)))
        .hasMessageContainingAll("line 2, column 2", "multiLine");
    assertThat(Tables.text(Tables.open("csv", file, "multiLine", "true")))
        .containsExactly("1|a", "2|b\r\nc");
  }

  @ParameterizedTest
  @CsvSource({"GBK,中文", "Shift_JIS,表示", "windows-1252,Köln", "IBM037,Köln"})
  void readsAnyCharsetAndReportsAWrongOne(String charset, String word) throws IOException {
    Path file =
        Files.writeString(folder.resolve("data.csv"), "1,a\r2," + word, Charset.forName(charset));
    assertThat(Tables.text(Tables.open("csv", file, "encoding", charset)))
        .containsExactly("1|a", "2|" + word);
    assertThatThrownBy(() -> Tables.rows(Tables.open("csv", file)))
        .hasMessageContainingAll("data.csv, line", "encoding");
  }

  @Test
  void aCommaThatIsNotBetweenThousandsIsNotDropped() throws IOException {
    StructType schema = new StructType().add("d", new DecimalType(8, 2));
    Path file = file("\"1,234.5\"\n\"12,5\"\n-0.05\n");
    assertThat(Tables.text(Tables.open("csv", file, schema, Options.NONE)))
        .containsExactly("1234.50", "NULL", "-0.05");
  }

  @Test
  void writesForSpreadsheets() throws IOException {
    Path file = folder.resolve("out.csv");
    Batch rows =
        Tables.batch(
            PAIR,
            List.of(
                List.of(-1, "=1+1"), List.of(2, ""), Arrays.asList(3, null), List.of(4, "a\"b")));
    Tables.write(
        "csv",
        file,
        PAIR,
        rows,
        "singleFile",
        "true",
        "header",
        "true",
        "bom",
        "true",
        "escapeFormulas",
        "true",
        "escape",
        "\"");
    assertThat(Files.readString(file)).isEqualTo("\ufeffn,s\n-1,'=1+1\n2,\"\"\n3,\n4,\"a\"\"b\"\n");
    assertThat(Tables.files(folder)).containsExactly("out.csv");
  }

  @Test
  void refusesToWriteWhatTheCharsetLacks() {
    Batch rows = Tables.batch(PAIR, List.of(List.of(1, "中")));
    assertThatThrownBy(
            () ->
                Tables.write("csv", folder.resolve("out"), PAIR, rows, "encoding", "windows-1252"))
        .hasMessageContaining("windows-1252 lacks");
    assertThat(folder).isEmptyDirectory();
  }
}
