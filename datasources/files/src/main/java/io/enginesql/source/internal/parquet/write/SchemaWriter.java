package io.enginesql.source.internal.parquet.write;

import io.enginesql.core.AnalysisException;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.MapType;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.types.spi.TypeKind;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.ListType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;

/** Lays a table's columns out as Parquet's schema. Everything but a map's key may be null. */
final class SchemaWriter {
  final List<SchemaElement> elements = new ArrayList<>();
  final List<Column> columns = new ArrayList<>();

  private final ParquetEncoder encoder;

  /** A primitive column, with its greatest levels. */
  record Column(
      List<String> path, SchemaElement element, DataType type, int definition, int repetition) {}

  private record Place(List<String> path, int definition, int repetition) {}

  private SchemaWriter(ParquetEncoder encoder) {
    this.encoder = encoder;
  }

  static SchemaWriter of(ParquetEncoder encoder) {
    SchemaWriter writer = new SchemaWriter(encoder);
    writer.elements.add(new SchemaElement("schema").setNum_children(encoder.schema().size()));
    writer.addFields(encoder.schema(), new Place(List.of(), 0, 0));
    return writer;
  }

  private void addFields(StructType struct, Place place) {
    for (StructField field : struct.fields()) {
      add(field.name(), field.dataType(), FieldRepetitionType.OPTIONAL, place);
    }
  }

  private void add(String name, DataType type, FieldRepetitionType repetition, Place outer) {
    SchemaElement element = new SchemaElement(name).setRepetition_type(repetition);
    Place place = enter(element, outer);
    if (type.kind() == TypeKind.CALENDAR_INTERVAL || type.equals(new StructType())) {
      throw new AnalysisException(
          "UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE",
          "Parquet cannot hold `" + String.join(".", place.path) + "` of type " + type.sql() + ".");
    }
    if (type instanceof StructType struct) {
      element.setNum_children(struct.size());
      addFields(struct, place);
    } else if (type instanceof ArrayType array) {
      element.setNum_children(1).setConverted_type(ConvertedType.LIST);
      element.setLogicalType(LogicalType.LIST(new ListType()));
      Place inner = enter(repeated(encoder.legacy() ? "bag" : "list", 1), place);
      String item = encoder.legacy() ? "array" : "element";
      add(item, array.elementType(), FieldRepetitionType.OPTIONAL, inner);
    } else if (type instanceof MapType map) {
      element.setNum_children(1).setConverted_type(ConvertedType.MAP);
      element.setLogicalType(LogicalType.MAP(new org.apache.parquet.format.MapType()));
      SchemaElement entries = repeated("key_value", 2);
      if (encoder.legacy()) {
        entries.setConverted_type(ConvertedType.MAP_KEY_VALUE);
      }
      Place inner = enter(entries, place);
      add("key", map.keyType(), FieldRepetitionType.REQUIRED, inner);
      add("value", map.valueType(), FieldRepetitionType.OPTIONAL, inner);
    } else {
      PhysicalTypes.annotate(element, type, encoder);
      columns.add(new Column(place.path, element, type, place.definition, place.repetition));
    }
  }

  private Place enter(SchemaElement element, Place outer) {
    elements.add(element);
    List<String> path = new ArrayList<>(outer.path);
    path.add(element.name);
    return new Place(
        path,
        outer.definition + (element.repetition_type == FieldRepetitionType.REQUIRED ? 0 : 1),
        outer.repetition + (element.repetition_type == FieldRepetitionType.REPEATED ? 1 : 0));
  }

  private static SchemaElement repeated(String name, int children) {
    return new SchemaElement(name)
        .setRepetition_type(FieldRepetitionType.REPEATED)
        .setNum_children(children);
  }
}
