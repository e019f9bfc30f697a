package io.enginesql.types;

import static java.util.Objects.requireNonNull;

import io.enginesql.types.spi.TypeKind;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A sequence of elements of one type. */
public final class ArrayType extends DataType {
  private static final long serialVersionUID = 1L;

  private final DataType elementType;
  private final boolean containsNull;

  /** An array whose elements have this type. */
  public ArrayType(DataType elementType, boolean containsNull) {
    super(TypeKind.ARRAY);
    this.elementType = requireNonNull(elementType, "elementType");
    this.containsNull = containsNull;
  }

  /** An array whose elements may be null. */
  public static ArrayType apply(DataType elementType) {
    return new ArrayType(elementType, true);
  }

  /** The type of each element. */
  public DataType elementType() {
    return elementType;
  }

  /** Whether an element may be null. */
  public boolean containsNull() {
    return containsNull;
  }

  @Override
  public String typeName() {
    return "array";
  }

  @Override
  public String catalogString() {
    return "array<" + elementType.catalogString() + ">";
  }

  @Override
  public String sql() {
    return "ARRAY<" + elementType.sql() + ">";
  }

  @Override
  public int defaultSize() {
    return elementType.defaultSize();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ArrayType that
        && containsNull == that.containsNull
        && elementType.equals(that.elementType);
  }

  @Override
  public int hashCode() {
    return Objects.hash(elementType, containsNull);
  }

  @Override
  public String toString() {
    return "ArrayType(" + elementType + "," + containsNull + ")";
  }
}
