package io.enginesql.function.internal.format;

import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructField;
import io.enginesql.types.spi.TypeKind;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What the JSON values seen so far have in common. It is an object if it has fields, an array if it
 * has an element, and otherwise of its type.
 */
public record JsonShape(
    DataType type, @Nullable Map<String, JsonShape> fields, @Nullable JsonShape element)
    implements Serializable {
  public static final JsonShape NOTHING = of(DataTypes.NullType);
  public static final JsonShape EMPTY_OBJECT = object(Map.of());
  static final JsonShape TEXT = of(DataTypes.StringType);

  static JsonShape of(DataType type) {
    return new JsonShape(type, null, null);
  }

  /** The type of an object or an array is what it becomes when it meets something else. */
  static JsonShape object(Map<String, JsonShape> fields) {
    return new JsonShape(DataTypes.StringType, fields, null);
  }

  static JsonShape array(JsonShape element) {
    return new JsonShape(DataTypes.StringType, null, element);
  }

  /** This object with a string field. */
  public JsonShape withText(String name) {
    return fields != null && fields.get(name) == TEXT ? this : merge(object(Map.of(name, TEXT)));
  }

  public JsonShape merge(JsonShape other) {
    if (type.kind() == TypeKind.NULL || other.type.kind() == TypeKind.NULL) {
      return type.kind() == TypeKind.NULL ? other : this;
    }
    if (fields != null && other.fields != null) {
      Map<String, JsonShape> merged = new LinkedHashMap<>(fields);
      other.fields.forEach((name, shape) -> merged.merge(name, shape, JsonShape::merge));
      return object(merged);
    }
    if (element != null && other.element != null) {
      return array(element.merge(other.element));
    }
    return of(TextTypes.merge(type, other.type));
  }

  /**
   * The type to read such values as, or null if there is nothing to read.
   *
   * @param sorted whether fields go by name, as in Spark, and not in the order that they came in
   */
  public @Nullable DataType toType(boolean dropsNulls, boolean sorted) {
    if (element != null) {
      DataType elementType = element.toType(dropsNulls, sorted);
      return elementType == null ? null : new ArrayType(elementType, true);
    }
    if (fields == null) {
      return type.kind() != TypeKind.NULL ? type : dropsNulls ? null : DataTypes.StringType;
    }
    List<StructField> kept = new ArrayList<>();
    for (Map.Entry<String, JsonShape> field :
        (sorted ? new TreeMap<>(fields) : fields).entrySet()) {
      DataType fieldType = field.getValue().toType(dropsNulls, sorted);
      if (fieldType != null) {
        kept.add(DataTypes.createStructField(field.getKey(), fieldType, true));
      }
    }
    return kept.isEmpty() ? null : DataTypes.createStructType(kept);
  }
}
