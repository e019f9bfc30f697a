package io.enginesql.source.internal.orc;

import io.enginesql.core.AnalysisException;
import io.enginesql.source.internal.file.schema.Schemas;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DecimalType;
import io.enginesql.types.MapType;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import java.util.List;
import org.apache.orc.TypeDescription;

/**
 * Our types as ORC's and back. Those that ORC lacks are integers, with Spark's attribute on them.
 */
final class OrcTypes {
  private static final String ATTRIBUTE = "spark.sql.catalyst.type";

  private OrcTypes() {}

  static DataType read(TypeDescription type) {
    List<TypeDescription> children = type.getChildren();
    return switch (type.getCategory()) {
      case BOOLEAN -> DataTypes.BooleanType;
      case BYTE -> DataTypes.ByteType;
      case SHORT -> DataTypes.ShortType;
      case INT -> annotated(type, DataTypes.IntegerType);
      case LONG -> annotated(type, DataTypes.LongType);
      case FLOAT -> DataTypes.FloatType;
      case DOUBLE -> DataTypes.DoubleType;
      case DECIMAL -> new DecimalType(type.getPrecision(), type.getScale());
      case STRING, CHAR, VARCHAR -> DataTypes.StringType;
      case DATE -> DataTypes.DateType;
      case TIMESTAMP, TIMESTAMP_INSTANT -> DataTypes.TimestampType;
      case LIST -> new ArrayType(read(children.get(0)), true);
      case MAP -> new MapType(read(children.get(0)), read(children.get(1)), true);
      case STRUCT -> {
        StructType struct = new StructType();
        for (TypeDescription child : children) {
          struct = struct.add(type.getFieldNames().get(struct.size()), read(child));
        }
        yield struct;
      }
      case UNION ->
          throw new AnalysisException(
              "UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE",
              "ORC's " + type + " has no SQL type. Give a schema that leaves it out.");
      default -> DataTypes.BinaryType;
    };
  }

  static TypeDescription write(DataType type) {
    return switch (type.kind()) {
      case BOOLEAN -> TypeDescription.createBoolean();
      case BYTE -> TypeDescription.createByte();
      case SHORT -> TypeDescription.createShort();
      case INTEGER -> TypeDescription.createInt();
      case LONG -> TypeDescription.createLong();
      case FLOAT -> TypeDescription.createFloat();
      case DOUBLE -> TypeDescription.createDouble();
      case DECIMAL ->
          TypeDescription.createDecimal()
              .withScale(((DecimalType) type).scale())
              .withPrecision(((DecimalType) type).precision());
      case STRING -> TypeDescription.createString();
      case BINARY -> TypeDescription.createBinary();
      case DATE -> TypeDescription.createDate();
      case TIMESTAMP -> TypeDescription.createTimestamp();
      case YEAR_MONTH_INTERVAL ->
          TypeDescription.createInt().setAttribute(ATTRIBUTE, type.catalogString());
      case TIME, TIMESTAMP_NTZ, DAY_TIME_INTERVAL ->
          TypeDescription.createLong().setAttribute(ATTRIBUTE, type.catalogString());
      case ARRAY -> TypeDescription.createList(write(((ArrayType) type).elementType()));
      case MAP ->
          TypeDescription.createMap(
              write(((MapType) type).keyType()), write(((MapType) type).valueType()));
      case STRUCT -> {
        TypeDescription struct = TypeDescription.createStruct();
        for (StructField field : ((StructType) type).fields()) {
          struct.addField(field.name(), write(field.dataType()));
        }
        yield struct;
      }
      case NULL, CALENDAR_INTERVAL -> throw new IllegalArgumentException("ORC has no " + type);
    };
  }

  private static DataType annotated(TypeDescription type, DataType plain) {
    String name = type.getAttributeValue(ATTRIBUTE);
    return name == null ? plain : Schemas.storedAsInteger(name, plain);
  }
}
