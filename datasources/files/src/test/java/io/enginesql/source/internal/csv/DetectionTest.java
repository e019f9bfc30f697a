package io.enginesql.source.internal.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.enginesql.connector.Table;
import io.enginesql.connector.internal.TableProviders;
import io.enginesql.source.internal.Tables;
import io.enginesql.types.DataTypes;
import io.enginesql.types.internal.Types;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** CSV with the option {@code auto}. */
class DetectionTest {
  @TempDir Path folder;

  private Table detect(String content, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("data.csv"), content);
    return Tables.open("csv", file, null, Tables.options(options).with("auto", "true"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "code,day,amount\n00123,2025-03-14,1234.5\n00456,2025-11-02,-20.25\n",
        "\ufeffcode;day;amount\r\n00123;14.03.2025;1.234,5\r\n00456;02.11.2025;-20,25\r\n;;\r\n",
        "code\tday\tamount\r00123\t3/14/2025\t1,234.50\r00456\t11/2/2025\t(20.25)",
        "Sales report,,\n\nMade by:,Ann\ncode,day,amount\n00123,14 Mar 2025,\"1,234.5\"\n\n00456,\"Nov 2, 2025\",\u221220.25\n",
        "sep=|\ncode | day | amount |\n00123 | 2025/03/14 | 1.2345e3 |\n00456 | 2025/11/02 | 20.25- |\n",
        "\"code\",\"day\",\"amount\"\n\"00123\",\"14/03/2025\",\"1\u00a0234,5\"\n\"00456\",\"02/11/2025\",\"-20,25\"\n"
      })
  void oneTableInManySpellings(String content) throws IOException {
    Table table = detect(content);
    assertThat(table.schema().catalogString())
        .isEqualTo("struct<code:string,day:date,amount:double>");
    assertThat(Tables.text(table))
        .containsExactly("00123|2025-03-14|1234.5", "00456|2025-11-02|-20.25");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-16,Köln",
    "UTF-16LE,Köln",
    "windows-1252,Größe in Köln",
    "windows-1251,Москва является столицей России и крупным городом",
    "GBK,北京是中国的首都也是一个历史悠久的城市",
    "Shift_JIS,東京は日本の首都でとても大きな都市です"
  })
  void detectsTheCharset(String charset, String words) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.CSV"), "n,s\n1," + words + "\n", Charset.forName(charset));
    assertThat(Tables.text(TableProviders.openDetected(file.toString(), Tables.SETTINGS)))
        .containsExactly("1|" + words);
  }

  @Test
  void findsWhetherThereIsAHeader() throws IOException {
    assertThat(detect("a,1\nb,2\n").schema().fieldNames()).containsExactly("_c0", "_c1");
    assertThat(detect("land,2023,2024\nDE,1.5,2\n").schema().fieldNames())
        .containsExactly("land", "2023", "2024");
    assertThat(detect(",a\n0,x\n1,y\n").schema().fieldNames()).containsExactly("_c0", "a");
    assertThat(Tables.text(detect("amount\n1,5\n2,25\n"))).containsExactly("1.5", "2.25");
  }

  @Test
  void readsQuotesAsEitherConventionWritesThem() throws IOException {
    assertThat(Tables.text(detect("n,s\n1,\"C:\\\"\n2,\"a\n\"\"b\"\"\"\n3,\"\"\n")))
        .containsExactly("1|C:\\", "2|a\n\"b\"", "3|");
    assertThat(Tables.text(detect("n,s\n1,\"a \\\"b\\\", c\"\n"))).containsExactly("1|a \"b\", c");
  }

  @Test
  void keepsCodesAsText() throws IOException {
    Table table =
        detect(
            "a,b,c,d,e\n+4930123,12E3,192.168.100.200,3:25,12345678901234567\n+1555,1E5,172.100.100.100,4:10,1.5\n");
    assertThat(Types.fieldTypes(table.schema())).containsOnly(DataTypes.StringType);
  }

  @Test
  void anAmbiguityNamesTheOptionThatSettlesIt() throws IOException {
    String dates = "n,day\n1,03/04/2025\n2,05/06/2025\n";
    assertThatThrownBy(() -> detect(dates))
        .hasMessageContainingAll("`day`", "03/04/2025", "dateFormat");
    assertThat(Tables.text(detect(dates, "dateFormat", "d/M/yyyy")))
        .containsExactly("1|2025-04-03", "2|2025-06-05");
    String numbers = "n;amount\n1;1.234\n2;5.678\n";
    assertThatThrownBy(() -> detect(numbers))
        .hasMessageContainingAll("`amount`", "1.234", "decimalSeparator");
    assertThat(Tables.text(detect(numbers, "decimalSeparator", ",")))
        .containsExactly("1|1234.0", "2|5678.0");
  }

  @Test
  void aMisfitBeyondTheSampleIsAnError() throws IOException {
    String content = "a,b\n" + "1,2\n".repeat(50_000) + "007,2\n";
    assertThatThrownBy(() -> Tables.rows(detect(content, "samplingRatio", "0.01")))
        .hasMessageContainingAll("line 50002, column `a`: '007'", "samplingRatio");
    assertThat(Tables.text(detect(content))).endsWith("007|2");
  }

  @Test
  void matchesTheColumnsOfSeveralFilesByName() throws IOException {
    Files.writeString(folder.resolve("1.csv"), "a,b\n1,x\n");
    Files.writeString(folder.resolve("2.csv"), "B;c;a\ny;true;2.5\n");
    assertThat(Tables.text(TableProviders.openDetected(folder + "/*.csv", Tables.SETTINGS)))
        .containsExactly("1.0|x|NULL", "2.5|y|true");
  }
}
