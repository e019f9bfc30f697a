package io.enginesql.function.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.enginesql.connector.Options;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.cast.TextReader;
import io.enginesql.function.internal.cast.TextWriter;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.MapType;
import io.enginesql.types.StructType;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.VectorBuilder;
import org.junit.jupiter.api.Test;

class RecordTextTest {
  private static final SqlSettings SETTINGS =
      SqlSettings.DEFAULTS.with("spark.sql.session.timeZone", "UTC");
  private static final StructType PAIR =
      new StructType().add("n", DataTypes.IntegerType).add("t", DataTypes.TimestampType);

  /** Reads a text and writes it again. */
  private static String again(DataType type, TextReader reader, TextWriter writer, String text) {
    VectorBuilder out = VectorBuilder.of(type, 1);
    Bytes bytes = Bytes.of("pad" + text);
    reader.read(bytes.data(), 3, bytes.length(), out);
    assertThat(out.size()).isOne();
    return out.build().isNull(0) ? "NULL" : writer.text(out.build(), 0);
  }

  private static String json(DataType type, String text) {
    return again(
        type,
        JsonText.reader(type, Options.NONE, SETTINGS),
        JsonText.writer(type, Options.NONE, SETTINGS),
        text);
  }

  @Test
  void jsonKeepsWhatFits() {
    assertThat(json(PAIR, "{\"t\":60,\"n\":\"x\"}"))
        .isEqualTo("{\"t\":\"1970-01-01T00:01:00.000Z\"}");
    assertThat(json(PAIR, "{\"n\":1,")).isEqualTo("{}");
    assertThat(json(PAIR, "[{\"n\":1}]")).isEqualTo("{}");
    assertThat(json(PAIR, " ")).isEqualTo("NULL");
    assertThat(json(new ArrayType(PAIR, true), "{\"n\":1}")).isEqualTo("[{\"n\":1}]");
    assertThat(json(new ArrayType(DataTypes.IntegerType, true), "[1,2.5]")).isEqualTo("NULL");
    assertThat(
            json(
                new MapType(DataTypes.StringType, DataTypes.StringType, true),
                "{\"a\":[1, 2],\"b\":null}"))
        .isEqualTo("{\"a\":\"[1, 2]\",\"b\":null}");
  }

  @Test
  void csvKeepsWhatFits() {
    TextReader reader = CsvText.reader(PAIR, Options.NONE, SETTINGS);
    TextWriter writer = CsvText.writer(PAIR, Options.NONE, SETTINGS);
    assertThat(again(PAIR, reader, writer, "x,2024-01-02 03:04:05"))
        .isEqualTo(",2024-01-02T03:04:05.000Z");
    assertThat(again(PAIR, reader, writer, "7")).isEqualTo("7,");
    TextReader strict = CsvText.reader(PAIR, Options.NONE.with("mode", "FAILFAST"), SETTINGS);
    assertThatThrownBy(() -> again(PAIR, strict, writer, "7"))
        .hasMessageContaining("1 field instead of 2");
  }

  @Test
  void infersSchemas() {
    assertThat(
            CsvText.schemaOf(Bytes.of("1,,2.5,2024-01-02"), Options.NONE, SETTINGS).catalogString())
        .isEqualTo("struct<_c0:int,_c1:string,_c2:double,_c3:date>");
    assertThat(
            JsonText.schemaOf(Bytes.of("[{\"b\":1},{\"a\":[],\"b\":1e2}]"), Options.NONE, SETTINGS)
                .catalogString())
        .isEqualTo("array<struct<a:array<string>,b:double>>");
  }
}
