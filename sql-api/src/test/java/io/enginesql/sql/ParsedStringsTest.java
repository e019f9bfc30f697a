package io.enginesql.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.enginesql.core.Row;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The reader's {@code json} and {@code csv} of a Dataset. */
class ParsedStringsTest extends SharedSession {
  private static Dataset<String> strings(String... texts) {
    return session.createDataset(
        session.sparkContext().parallelize(Arrays.asList(texts), 3), Encoders.STRING());
  }

  @Test
  void jsonIsInferredFromAllPartitions() {
    Dataset<Row> rows =
        session
            .read()
            .json(
                strings("{\"a\": 1,\n\"b\": \"x\"}", "[{\"a\": 2}, {\"a\": 3.5}]", "", "no\nJSON"));
    assertThat(rows.schema().simpleString())
        .isEqualTo("struct<_corrupt_record:string,a:double,b:string>");
    assertThat(text(rows))
        .isEqualTo("[[null,1.0,x], [null,2.0,null], [null,3.5,null], [no\nJSON,null,null]]");
    assertThat(rows.rdd().getNumPartitions()).isEqualTo(3);
  }

  @Test
  void modesDealWithMalformedStrings() {
    Dataset<String> texts = strings("{\"a\": \"x\"}", "{\"a\": 2}", "{\"a\": [", "3");
    DataFrameReader reader = session.read().schema("a INT NOT NULL");
    assertThat(text(reader.json(texts))).isEqualTo("[[null], [2], [null], [null]]");
    assertThat(text(reader.option("mode", "DROPMALFORMED").json(texts))).isEqualTo("[[2]]");
    assertThatThrownBy(reader.option("mode", "FAILFAST").json(strings("{\"a\": \"x\"}"))::collect)
        .hasMessageContainingAll("MALFORMED_RECORD_IN_PARSING", "{\"a\": \"x\"}", "`a`");
  }

  @Test
  void eachStringIsOneRecordOfCsv() {
    Dataset<Row> rows =
        session
            .read()
            .options(Map.of("header", "true", "inferSchema", "true", "comment", "#"))
            .csv(strings("# note", " ", "a,b", "1,\"x\ny\"", "a,b", "2,z\r\n", "3.5"));
    assertThat(rows.schema().simpleString()).isEqualTo("struct<a:double,b:string>");
    assertThat(text(rows)).isEqualTo("[[1.0,x\ny], [2.0,z], [3.5,null]]");

    DataFrameReader reader = session.read().schema("a INT, _corrupt_record STRING");
    assertThat(text(reader.csv(strings("1", "x", "2,3"))))
        .isEqualTo("[[1,null], [null,x], [2,2,3]]");
    assertThatThrownBy(
            () -> reader.option("header", true).option("enforceSchema", false).csv(strings("b")))
        .hasMessageContaining("CSV_HEADER_MISMATCH");
  }

  @Test
  void withASchemaNothingRunsBeforeAnAction() {
    Dataset<String> failing = session.range(1).selectExpr("string(1 / id)").as(Encoders.STRING());
    DataFrameReader reader = session.read().schema("a INT");
    for (Dataset<Row> rows : List.of(reader.json(failing), reader.csv(failing))) {
      assertThatThrownBy(rows::collect).hasMessageContaining("DIVIDE_BY_ZERO");
    }
  }
}
