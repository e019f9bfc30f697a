package io.enginesql.source.internal.parquet.schema;

import static org.apache.parquet.format.FieldRepetitionType.OPTIONAL;
import static org.apache.parquet.format.FieldRepetitionType.REPEATED;
import static org.apache.parquet.format.FieldRepetitionType.REQUIRED;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.junit.jupiter.api.Test;

/** The layouts that writers used before lists and maps were standardized. */
class SchemaReaderTest {
  private static SchemaElement group(String name, FieldRepetitionType repetition, int children) {
    return new SchemaElement(name).setRepetition_type(repetition).setNum_children(children);
  }

  private static SchemaElement number(String name, FieldRepetitionType repetition) {
    return new SchemaElement(name).setRepetition_type(repetition).setType(Type.INT32);
  }

  private static SchemaElement list() {
    return group("x", OPTIONAL, 1).setConverted_type(ConvertedType.LIST);
  }

  private static String typeOf(SchemaElement... elements) {
    List<SchemaElement> all =
        Stream.concat(Stream.of(group("root", REQUIRED, 1)), Stream.of(elements)).toList();
    return SchemaReader.read(all, false).children().get(0).type().catalogString();
  }

  @Test
  void aRepeatedFieldIsAList() {
    assertThat(typeOf(number("x", REPEATED))).isEqualTo("array<int>");
    assertThat(typeOf(group("x", REPEATED, 1), number("a", OPTIONAL)))
        .isEqualTo("array<struct<a:int>>");
  }

  @Test
  void theRepeatedGroupOfAListIsAWrapperUnlessItsShapeOrNameSaysOtherwise() {
    assertThat(typeOf(list(), number("item", REPEATED))).isEqualTo("array<int>");
    assertThat(typeOf(list(), group("bag", REPEATED, 1), number("a", OPTIONAL)))
        .isEqualTo("array<int>");
    assertThat(typeOf(list(), group("array", REPEATED, 1), number("a", OPTIONAL)))
        .isEqualTo("array<struct<a:int>>");
    assertThat(typeOf(list(), group("x_tuple", REPEATED, 1), number("a", OPTIONAL)))
        .isEqualTo("array<struct<a:int>>");
    assertThat(
            typeOf(
                list(), group("pair", REPEATED, 2), number("a", OPTIONAL), number("b", OPTIONAL)))
        .isEqualTo("array<struct<a:int,b:int>>");
  }

  @Test
  void aMapMayHaveTheOlderAnnotationOrNoValues() {
    SchemaElement map = group("x", OPTIONAL, 1).setConverted_type(ConvertedType.MAP_KEY_VALUE);
    assertThat(typeOf(map, group("map", REPEATED, 2), number("k", REQUIRED), number("v", OPTIONAL)))
        .isEqualTo("map<int,int>");
    assertThat(typeOf(map, group("map", REPEATED, 1), number("k", REQUIRED)))
        .isEqualTo("array<int>");
  }
}
