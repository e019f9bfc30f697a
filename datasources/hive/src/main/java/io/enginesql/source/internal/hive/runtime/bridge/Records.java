package io.enginesql.source.internal.hive.runtime.bridge;

import io.enginesql.source.internal.hive.runtime.SerDeTable;
import io.enginesql.types.DataType;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.stream.Collectors;
import org.apache.hadoop.hive.serde2.AbstractSerDe;
import org.apache.hadoop.hive.serde2.SerDeException;
import org.apache.hadoop.hive.serde2.objectinspector.ObjectInspector;
import org.apache.hadoop.hive.serde2.objectinspector.ObjectInspectorConverters;
import org.apache.hadoop.hive.serde2.objectinspector.ObjectInspectorConverters.Converter;
import org.apache.hadoop.hive.serde2.objectinspector.StructField;
import org.apache.hadoop.hive.serde2.objectinspector.StructObjectInspector;
import org.apache.hadoop.hive.serde2.typeinfo.TypeInfoUtils;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.mapred.JobConf;
import org.jspecify.annotations.Nullable;

/** A SerDe, as what turns a table's rows into records and back. */
final class Records {
  private final JobConf job;
  private final Properties properties = new Properties();
  private final AbstractSerDe serde;
  private final StructObjectInspector own;
  private final StructType columns;
  private final HiveValues values;
  private final List<Column> sources = new ArrayList<>();

  /** A field of the SerDe's, which need not be of the column's type: CSV has only strings. */
  private record Column(
      DataType type, StructField field, ObjectInspector inspector, Converter reading) {}

  Records(SerDeTable table) throws SerDeException, ReflectiveOperationException {
    job = new JobConf(table.hadoop().configuration());
    job.setClassLoader(Records.class.getClassLoader());
    table.properties().forEach(job::set);
    properties.putAll(table.properties());
    StructType declared = table.columns();
    properties.setProperty("name", "engine_table");
    String delimiter = String.join("", declared.fieldNames()).contains(",") ? "\0" : ",";
    properties.setProperty("column.name.delimiter", delimiter);
    properties.setProperty("columns.comments", "\0".repeat(Math.max(0, declared.size() - 1)));
    properties.setProperty(
        "columns", String.join(delimiter, declared.fieldNames()).toLowerCase(Locale.ROOT));
    properties.setProperty(
        "columns.types",
        Types.fieldTypes(declared).stream()
            .map(type -> HiveTypes.toHive(type).getTypeName())
            .collect(Collectors.joining(":")));
    serde = (AbstractSerDe) Bridge.create(table.classes().serde());
    serde.initialize(job, properties, null);
    own = (StructObjectInspector) serde.getObjectInspector();
    columns = declared.isEmpty() ? (StructType) HiveTypes.fromHive(own) : declared;
    if (columns.isEmpty()) {
      throw new SerDeException("It names no columns, so they must be declared.");
    }
    values = new HiveValues(table.zone());
    for (int i = 0; i < columns.size(); i++) {
      sources.add(source(columns.apply(i).name(), columns.apply(i).dataType()));
    }
  }

  private Column source(String name, DataType type) throws SerDeException {
    StructField field =
        own.getAllStructFieldRefs().stream()
            .filter(candidate -> candidate.getFieldName().equalsIgnoreCase(name))
            .findFirst()
            .orElseThrow(() -> new SerDeException("It has no column `" + name + "`."));
    ObjectInspector given = field.getFieldObjectInspector();
    ObjectInspector wanted =
        given.getTypeName().equalsIgnoreCase(HiveTypes.toHive(type).getTypeName())
            ? given
            : HiveTypes.inspector(type);
    return new Column(type, field, wanted, ObjectInspectorConverters.getConverter(given, wanted));
  }

  JobConf job() {
    return job;
  }

  Properties properties() {
    return properties;
  }

  StructType columns() {
    return columns;
  }

  Class<? extends Writable> recordClass() {
    return serde.getSerializedClass();
  }

  /** An object for {@link #value}, which lasts until the next call. */
  @Nullable Object decode(Writable record) throws SerDeException {
    return serde.deserialize(record);
  }

  /** A boxed value of a decoded row. */
  @Nullable Object value(@Nullable Object row, int column) {
    Column source = sources.get(column);
    Object field = row == null ? null : own.getStructFieldData(row, source.field());
    return field == null
        ? null
        : values.fromHive(source.type(), source.inspector(), source.reading().convert(field));
  }

  /** Makes records of rows of boxed values. Each lasts until the next. */
  interface Encoder {
    Writable encode(List<@Nullable Object> row) throws SerDeException;
  }

  Encoder encoder() {
    ObjectInspector wanted =
        TypeInfoUtils.getStandardWritableObjectInspectorFromTypeInfo(
            TypeInfoUtils.getTypeInfoFromObjectInspector(own));
    List<? extends StructField> fields = own.getAllStructFieldRefs();
    List<Converter> converters = new ArrayList<>();
    int[] positions = sources.stream().mapToInt(source -> fields.indexOf(source.field())).toArray();
    for (int i = 0; i < positions.length; i++) {
      ObjectInspector field =
          ((StructObjectInspector) wanted)
              .getAllStructFieldRefs()
              .get(positions[i])
              .getFieldObjectInspector();
      converters.add(
          ObjectInspectorConverters.getConverter(
              HiveTypes.inspector(sources.get(i).type()), field));
    }
    return row -> {
      @Nullable Object[] objects = new Object[fields.size()];
      for (int i = 0; i < positions.length; i++) {
        objects[positions[i]] =
            converters.get(i).convert(values.toHive(sources.get(i).type(), row.get(i)));
      }
      return serde.serialize(Arrays.asList(objects), wanted);
    };
  }
}
