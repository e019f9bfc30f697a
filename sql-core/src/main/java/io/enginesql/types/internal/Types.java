package io.enginesql.types.internal;

import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.MapType;
import io.enginesql.types.StringType;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Questions about types, and rewrites of them, that look inside nested types. */
public final class Types {
  private Types() {}

  /** Whether the type, or any type nested in it, passes the test. */
  public static boolean contains(DataType type, Predicate<DataType> test) {
    if (test.test(type)) {
      return true;
    }
    if (type instanceof ArrayType array) {
      return contains(array.elementType(), test);
    }
    if (type instanceof MapType map) {
      return contains(map.keyType(), test) || contains(map.valueType(), test);
    }
    return type instanceof StructType struct
        && Arrays.stream(struct.fields()).anyMatch(field -> contains(field.dataType(), test));
  }

  /** Rewrites every type within the given one, innermost first. */
  public static DataType transform(DataType type, UnaryOperator<DataType> rewrite) {
    if (type instanceof ArrayType array) {
      return rewrite.apply(
          new ArrayType(transform(array.elementType(), rewrite), array.containsNull()));
    }
    if (type instanceof MapType map) {
      return rewrite.apply(
          new MapType(
              transform(map.keyType(), rewrite),
              transform(map.valueType(), rewrite),
              map.valueContainsNull()));
    }
    if (type instanceof StructType struct) {
      return rewrite.apply(
          mapFields(
              struct,
              field ->
                  new StructField(
                      field.name(),
                      transform(field.dataType(), rewrite),
                      field.nullable(),
                      field.metadata())));
    }
    return rewrite.apply(type);
  }

  /** The same type with every element, value and field allowed to be null. */
  public static DataType asNullable(DataType type) {
    return transform(
        type,
        inner -> {
          if (inner instanceof ArrayType array) {
            return new ArrayType(array.elementType(), true);
          }
          if (inner instanceof MapType map) {
            return new MapType(map.keyType(), map.valueType(), true);
          }
          if (inner instanceof StructType struct) {
            return mapFields(
                struct,
                field -> new StructField(field.name(), field.dataType(), true, field.metadata()));
          }
          return inner;
        });
  }

  /** The same type with CHAR and VARCHAR replaced by STRING, as expressions see them. */
  public static DataType withoutLengthLimits(DataType type) {
    return transform(type, inner -> inner instanceof StringType ? DataTypes.StringType : inner);
  }

  /** Whether the types differ at most in what may be null and in the case of field names. */
  public static boolean sameIgnoringNullability(DataType left, DataType right) {
    if (left instanceof ArrayType first && right instanceof ArrayType second) {
      return sameIgnoringNullability(first.elementType(), second.elementType());
    }
    if (left instanceof MapType first && right instanceof MapType second) {
      return sameIgnoringNullability(first.keyType(), second.keyType())
          && sameIgnoringNullability(first.valueType(), second.valueType());
    }
    if (left instanceof StructType first && right instanceof StructType second) {
      return first.size() == second.size()
          && IntStream.range(0, first.size())
              .allMatch(
                  i ->
                      first.apply(i).name().equalsIgnoreCase(second.apply(i).name())
                          && sameIgnoringNullability(
                              first.apply(i).dataType(), second.apply(i).dataType()));
    }
    return left.equals(right);
  }

  public static List<DataType> fieldTypes(StructType struct) {
    return Arrays.stream(struct.fields()).map(StructField::dataType).toList();
  }

  /** A name as SQL must spell it: in backticks unless it is a plain word. */
  public static String quoteIfNeeded(String name) {
    boolean plain = !name.isEmpty() && !Character.isDigit(name.charAt(0));
    for (int i = 0; plain && i < name.length(); i++) {
      char character = name.charAt(i);
      plain = character == '_' || (character < 128 && Character.isLetterOrDigit(character));
    }
    return plain ? name : "`" + name.replace("`", "``") + "`";
  }

  private static StructType mapFields(StructType struct, UnaryOperator<StructField> rewrite) {
    return new StructType(Arrays.stream(struct.fields()).map(rewrite).toArray(StructField[]::new));
  }
}
