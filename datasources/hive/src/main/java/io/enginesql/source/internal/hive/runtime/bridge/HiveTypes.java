package io.enginesql.source.internal.hive.runtime.bridge;

import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.MapType;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import java.util.List;
import org.apache.hadoop.hive.serde2.objectinspector.ListObjectInspector;
import org.apache.hadoop.hive.serde2.objectinspector.MapObjectInspector;
import org.apache.hadoop.hive.serde2.objectinspector.ObjectInspector;
import org.apache.hadoop.hive.serde2.objectinspector.PrimitiveObjectInspector;
import org.apache.hadoop.hive.serde2.objectinspector.StructField;
import org.apache.hadoop.hive.serde2.objectinspector.StructObjectInspector;
import org.apache.hadoop.hive.serde2.typeinfo.TypeInfo;
import org.apache.hadoop.hive.serde2.typeinfo.TypeInfoFactory;
import org.apache.hadoop.hive.serde2.typeinfo.TypeInfoUtils;

/** The engine's types and Hive's, each as the other. */
final class HiveTypes {
  private HiveTypes() {}

  /** Describes the objects that {@link HiveValues#toHive} gives for a type. */
  static ObjectInspector inspector(DataType type) {
    return TypeInfoUtils.getStandardWritableObjectInspectorFromTypeInfo(toHive(type));
  }

  static TypeInfo toHive(DataType type) {
    return switch (type.kind()) {
      case NULL -> TypeInfoFactory.voidTypeInfo;
      case STRING -> TypeInfoFactory.stringTypeInfo;
      case TIMESTAMP, TIMESTAMP_NTZ -> TypeInfoFactory.timestampTypeInfo;
      case BOOLEAN, BYTE, SHORT, INTEGER, LONG, FLOAT, DOUBLE, DECIMAL, BINARY, DATE ->
          TypeInfoUtils.getTypeInfoFromTypeString(type.catalogString());
      case ARRAY -> TypeInfoFactory.getListTypeInfo(toHive(((ArrayType) type).elementType()));
      case MAP ->
          TypeInfoFactory.getMapTypeInfo(
              toHive(((MapType) type).keyType()), toHive(((MapType) type).valueType()));
      case STRUCT ->
          TypeInfoFactory.getStructTypeInfo(
              List.of(((StructType) type).fieldNames()),
              Types.fieldTypes((StructType) type).stream().map(HiveTypes::toHive).toList());
      default -> throw new IllegalArgumentException("Hive takes no " + type.sql() + ".");
    };
  }

  static DataType fromHive(ObjectInspector inspector) {
    if (inspector instanceof ListObjectInspector list) {
      return DataTypes.createArrayType(fromHive(list.getListElementObjectInspector()));
    }
    if (inspector instanceof MapObjectInspector map) {
      return DataTypes.createMapType(
          fromHive(map.getMapKeyObjectInspector()), fromHive(map.getMapValueObjectInspector()));
    }
    if (inspector instanceof StructObjectInspector struct) {
      StructType fields = new StructType();
      for (StructField field : struct.getAllStructFieldRefs()) {
        fields = fields.add(field.getFieldName(), fromHive(field.getFieldObjectInspector()));
      }
      return fields;
    }
    if (!(inspector instanceof PrimitiveObjectInspector primitive)) {
      throw lacking(inspector);
    }
    return switch (primitive.getPrimitiveCategory()) {
      case VOID -> DataTypes.NullType;
      case STRING, CHAR, VARCHAR -> DataTypes.StringType;
      case TIMESTAMP, TIMESTAMPLOCALTZ -> DataTypes.TimestampType;
      case BOOLEAN, BYTE, SHORT, INT, LONG, FLOAT, DOUBLE, DECIMAL, BINARY, DATE ->
          DataType.fromDDL(primitive.getTypeName());
      default -> throw lacking(inspector);
    };
  }

  private static IllegalArgumentException lacking(ObjectInspector inspector) {
    return new IllegalArgumentException(
        "Hive's type " + inspector.getTypeName() + " is not supported.");
  }
}
