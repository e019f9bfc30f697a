package io.enginesql.types;

import static java.util.Objects.requireNonNull;

import io.enginesql.types.spi.TypeKind;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Pairs of a key, which is never null, and a value. */
public final class MapType extends DataType {
  private static final long serialVersionUID = 1L;

  private final DataType keyType;
  private final DataType valueType;
  private final boolean valueContainsNull;

  /** A map, whose keys are never null. */
  public MapType(DataType keyType, DataType valueType, boolean valueContainsNull) {
    super(TypeKind.MAP);
    this.keyType = requireNonNull(keyType, "keyType");
    this.valueType = requireNonNull(valueType, "valueType");
    this.valueContainsNull = valueContainsNull;
  }

  /** A map whose values may be null. */
  public static MapType apply(DataType keyType, DataType valueType) {
    return new MapType(keyType, valueType, true);
  }

  /** The type of each key. */
  public DataType keyType() {
    return keyType;
  }

  /** The type of each value. */
  public DataType valueType() {
    return valueType;
  }

  /** Whether a value may be null. */
  public boolean valueContainsNull() {
    return valueContainsNull;
  }

  @Override
  public String typeName() {
    return "map";
  }

  @Override
  public String catalogString() {
    return "map<" + keyType.catalogString() + "," + valueType.catalogString() + ">";
  }

  @Override
  public String sql() {
    return "MAP<" + keyType.sql() + ", " + valueType.sql() + ">";
  }

  @Override
  public int defaultSize() {
    return keyType.defaultSize() + valueType.defaultSize();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MapType that
        && valueContainsNull == that.valueContainsNull
        && keyType.equals(that.keyType)
        && valueType.equals(that.valueType);
  }

  @Override
  public int hashCode() {
    return Objects.hash(keyType, valueType, valueContainsNull);
  }

  @Override
  public String toString() {
    return "MapType(" + keyType + "," + valueType + "," + valueContainsNull + ")";
  }
}
