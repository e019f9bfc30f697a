package io.enginesql.function.internal.collection;

import static io.enginesql.types.DataTypes.BinaryType;
import static io.enginesql.types.DataTypes.IntegerType;
import static io.enginesql.types.DataTypes.StringType;
import static io.enginesql.udf.spi.ArgumentType.ANY;
import static io.enginesql.udf.spi.ArgumentType.ARRAY;
import static io.enginesql.udf.spi.ArgumentType.BINARY;
import static io.enginesql.udf.spi.ArgumentType.INT;
import static io.enginesql.udf.spi.ArgumentType.MAP;
import static io.enginesql.udf.spi.ArgumentType.STRING;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.cast.Coercion;
import io.enginesql.function.internal.map.MapFunctions;
import io.enginesql.function.internal.string.Utf8;
import io.enginesql.function.internal.support.Items;
import io.enginesql.function.internal.support.RowCalls;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.MapType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.vector.ArrayBuilder;
import io.enginesql.vector.ArrayVector;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.BytesBuilder;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.LongVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Sizes, elements, joining and reversing. */
public final class CollectionFunctions implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "concat",
                "Joins strings, binary values or arrays. Null if any of them is.",
                "concat('tea', 'pot')",
                "teapot")
            .alias("||")
            .repeated(ANY)
            .shownAs("concat({*})")
            .scalar(CollectionFunctions::concat),
        function(
                "size",
                "The number of elements in an array or entries in a map. For null it is null, or -1"
                    + " with ANSI mode off.",
                "size(array(4, 5, 6))",
                "3")
            .alias("cardinality")
            .takes(ARRAY.or(MAP))
            .scalar(CollectionFunctions::size),
        function(
                "element_at",
                "An array's element, counted from 1 or if negative from the end, or a map's value"
                    + " for a key.",
                "element_at(array(4, 5, 6), -1)",
                "6")
            .takes(ANY, ANY)
            .scalar(call -> elementAt(call, call.ansi())),
        function(
                "try_element_at",
                "Like `element_at`, but null for an index beyond the array.",
                "try_element_at(array(4, 5, 6), 9)",
                "NULL")
            .takes(ANY, ANY)
            .scalar(call -> elementAt(call, false)),
        function(
                "reverse",
                "A string, binary value or array from back to front.",
                "reverse('stressed')",
                "desserts")
            .takes(STRING.or(BINARY).or(ARRAY))
            .scalar(CollectionFunctions::reverse));
  }

  /** The length of each array or map, and null for null. */
  public static Expression lengths(CallSite call) {
    return call.strict(
        IntegerType,
        task ->
            (arguments, rows) -> {
              ArrayVector arrays = (ArrayVector) arguments[0].flatten();
              long[] lengths = new long[rows];
              Arrays.setAll(lengths, row -> arrays.lengths()[row]);
              return new LongVector(lengths, arrays.nulls(), rows);
            });
  }

  private static Expression size(CallSite call) {
    return call.ansi()
        ? lengths(call)
        : new Expression.Coalesce(List.of(lengths(call), Literal.of(-1)), IntegerType);
  }

  private static Expression concat(CallSite call) {
    if (call.types().stream().anyMatch(ArrayType.class::isInstance)) {
      return concatArrays(call);
    }
    boolean binary =
        call.count() > 0 && call.types().stream().allMatch(type -> type.kind() == TypeKind.BINARY);
    List<Expression> pieces = new ArrayList<>();
    for (int i = 0; i < call.count(); i++) {
      pieces.add(call.coerce(i, binary ? BINARY : STRING));
    }
    return RowCalls.strict(
        call.with(pieces),
        binary ? BinaryType : StringType,
        (in, row, out) -> {
          BytesBuilder result = (BytesBuilder) out;
          for (FlatVector piece : in) {
            result.write(piece.getBytes(row));
          }
          result.endValue();
        });
  }

  private static Expression concatArrays(CallSite call) {
    for (int i = 0; i < call.count(); i++) {
      if (call.coerce(i, STRING.or(ARRAY)).type().kind() != TypeKind.ARRAY) {
        throw call.mismatch(
            "DATA_DIFF_TYPES",
            "an array can be joined only with arrays, not with " + call.type(i).sql() + ".");
      }
    }
    CallSite unified = call.with(call.unify(call.arguments()));
    return RowCalls.strict(
        unified,
        unified.type(0),
        (in, row, out) -> {
          ArrayBuilder result = (ArrayBuilder) out;
          for (FlatVector piece : in) {
            Items.of(piece, row).appendTo(result.elements());
          }
          result.endArray();
        });
  }

  private static Expression elementAt(CallSite call, boolean fails) {
    if (call.type(0) instanceof MapType map) {
      DataType key =
          Coercion.of(call.settings())
              .tightestType(map.keyType(), call.type(1))
              .orElseThrow(() -> MapFunctions.wrongKey(call, map));
      return call.call(
          "[]",
          call.cast(call.argument(0), new MapType(key, map.valueType(), map.valueContainsNull())),
          call.cast(call.argument(1), key));
    }
    if (!(call.type(0) instanceof ArrayType array)) {
      throw call.wrongType(0, "an array or a map");
    }
    if (!call.type(1).kind().isIntegral() || call.type(1).kind() == TypeKind.LONG) {
      throw call.wrongType(1, "INT");
    }
    return RowCalls.nullable(
        call.coerced(ANY, INT),
        array.elementType(),
        (in, row, out) -> {
          Items items = Items.of(in[0], row);
          long index = in[1].getLong(row);
          if (index == 0) {
            throw indexOfZero();
          }
          if (Math.abs(index) <= items.size()) {
            out.append(
                items.values(),
                (int) (index > 0 ? items.start() + index - 1 : items.end() + index));
          } else if (fails) {
            throw new SqlException(
                "INVALID_ARRAY_INDEX_IN_ELEMENT_AT",
                "An array of %d elements has no index %d. Use try_element_at to get NULL instead."
                    .formatted(items.size(), index));
          } else {
            out.appendNull();
          }
        });
  }

  public static SqlException indexOfZero() {
    return new SqlException(
        "INVALID_INDEX_OF_ZERO",
        "There is no index 0. The first element is 1, and the last is -1.");
  }

  private static Expression reverse(CallSite call) {
    if (call.type(0) instanceof ArrayType) {
      return RowCalls.strict(
          call,
          call.type(0),
          (in, row, out) -> {
            Items items = Items.of(in[0], row);
            ArrayBuilder result = (ArrayBuilder) out;
            for (int i = items.end() - 1; i >= items.start(); i--) {
              result.elements().append(items.values(), i);
            }
            result.endArray();
          });
    }
    boolean binary = call.type(0).kind() == TypeKind.BINARY;
    return RowCalls.strict(
        call,
        call.type(0),
        (in, row, out) -> {
          Bytes text = in[0].getBytes(row);
          byte[] reversed = new byte[text.length()];
          int position = text.start();
          while (position < text.end()) {
            int next = binary ? position + 1 : Utf8.next(text.data(), position, text.end());
            System.arraycopy(text.data(), position, reversed, text.end() - next, next - position);
            position = next;
          }
          out.appendBytes(Bytes.of(reversed));
        });
  }
}
