package io.enginesql.function.internal.array;

import static io.enginesql.types.DataTypes.NullType;
import static io.enginesql.udf.spi.ArgumentType.ANY;
import static io.enginesql.udf.spi.ArgumentType.ARRAY;
import static io.enginesql.udf.spi.ArgumentType.INT;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.collection.CollectionFunctions;
import io.enginesql.function.internal.support.Items;
import io.enginesql.function.internal.support.RowCalls;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.ArgumentType;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.vector.ArrayBuilder;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.StructBuilder;
import io.enginesql.vector.VectorBuilder;
import java.util.ArrayList;
import java.util.List;

/** Functions that make arrays, or make them longer. */
@SuppressWarnings("serial") // Its lambdas use members that are not public.
public final class ArrayConstructors implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "array",
                "An array of the values, in their common type.",
                "array(1, 2.5)",
                "[1.0, 2.5]")
            .repeated(ANY)
            .scalar(ArrayConstructors::array),
        function(
                "array_repeat",
                "An array that holds a value a number of times.",
                "array_repeat('ho', 3)",
                "[ho, ho, ho]")
            .takes(
                ANY,
                INT.or(ArgumentType.of(DataTypes.ShortType))
                    .or(ArgumentType.of(DataTypes.ByteType))
                    .exactly())
            .scalar(
                call ->
                    RowCalls.withNulls(
                        call,
                        new ArrayType(call.type(0), call.argument(0).nullable()),
                        call.argument(1).nullable(),
                        ArrayConstructors::repeat)),
        function(
                "array_append",
                "The array with a value at its end.",
                "array_append(array(4, 5), 6)",
                "[4, 5, 6]")
            .takes(ANY, ANY)
            .scalar(call -> insert(call, Literal.of(-1), 1)),
        function(
                "array_prepend",
                "The array with a value at its start.",
                "array_prepend(array(4, 5), 3)",
                "[3, 4, 5]")
            .takes(ANY, ANY)
            .scalar(call -> insert(call, Literal.of(1), 1)),
        function(
                "array_insert",
                "The array with a value put at an index, counted from 1 or if negative from the"
                    + " end. Nulls fill any gap.",
                "array_insert(array(4, 6), 2, 5)",
                "[4, 5, 6]")
            .takes(ANY, ANY, ANY)
            .scalar(ArrayConstructors::insertAtIndex),
        function(
                "arrays_zip",
                "An array of structs, the nth of which holds the nth element of each array.",
                "arrays_zip(array(1, 2), array('a'))",
                "[{1, a}, {2, null}]")
            .repeated(ARRAY)
            .scalar(ArrayConstructors::zip),
        function(
                "flatten",
                "The elements of an array's arrays in one array. Null if any of them is null.",
                "flatten(array(array(1), array(2, 3)))",
                "[1, 2, 3]")
            .takes(ANY)
            .scalar(ArrayConstructors::flatten),
        function(
                "sequence",
                "The integers, dates or timestamps from a start to a stop, both included, by a"
                    + " step.",
                "sequence(10, 4, -3)",
                "[10, 7, 4]")
            .takes(ANY, ANY)
            .optional(ANY)
            .scalar(Sequences::resolve));
  }

  /** The size of an array to be made, which is refused if the heap could never hold it. */
  static int checkedSize(long size) {
    if (size < 0
        || size > Math.min(Integer.MAX_VALUE - 15, Runtime.getRuntime().maxMemory() / 32)) {
      throw new SqlException(
          "COLLECTION_SIZE_LIMIT_EXCEEDED.PARAMETER",
          "An array of "
              + Long.toUnsignedString(size)
              + " elements is too large for the heap. Make it smaller, or raise -Xmx.");
    }
    return (int) size;
  }

  private static Expression array(CallSite written) {
    CallSite call = written.with(written.unify(written.arguments()));
    DataType type =
        new ArrayType(
            call.count() == 0 ? NullType : call.type(0), Expressions.anyNullable(call.arguments()));
    return call.neverNull(
        type,
        task ->
            Kernels.rowsWithNulls(
                type,
                (in, row, out) -> {
                  ArrayBuilder result = (ArrayBuilder) out;
                  for (FlatVector element : in) {
                    result.elements().append(element, row);
                  }
                  result.endArray();
                }));
  }

  private static void repeat(FlatVector[] in, int row, VectorBuilder out) {
    if (in[1].isNull(row)) {
      out.appendNull();
      return;
    }
    ArrayBuilder result = (ArrayBuilder) out;
    for (int left = checkedSize(Math.max(0, in[1].getLong(row))); left > 0; left--) {
      result.elements().append(in[0], row);
    }
    result.endArray();
  }

  private static Expression insertAtIndex(CallSite call) {
    if (!call.type(1).kind().isIntegral() || call.type(1).kind() == TypeKind.LONG) {
      throw call.wrongType(1, "INT");
    }
    return insert(call, call.argument(1), 2);
  }

  private static Expression insert(CallSite written, Expression index, int valueArgument) {
    CallSite call = ElementTypes.withValue(written, valueArgument);
    DataType type = new ArrayType(call.type(1), true);
    boolean nullable = call.argument(0).nullable() || index.nullable();
    return RowCalls.withNulls(
        call.with(call.argument(0), index, call.argument(1)),
        type,
        nullable,
        ArrayConstructors::insertInRow);
  }

  private static void insertInRow(FlatVector[] in, int row, VectorBuilder out) {
    if (in[0].isNull(row) || in[1].isNull(row)) {
      out.appendNull();
      return;
    }
    long index = in[1].getLong(row);
    if (index == 0) {
      throw CollectionFunctions.indexOfZero();
    }
    Items items = Items.of(in[0], row);
    int size = checkedSize(Math.max(items.size() + 1L, Math.abs(index)));
    long place = index > 0 ? index - 1 : size + index;
    // An index before the start pushes the elements to the far end.
    int next = index > 0 ? items.start() : items.end() - (size - 1);
    ArrayBuilder result = (ArrayBuilder) out;
    for (int i = 0; i < size; i++) {
      if (i == place) {
        result.elements().append(in[2], row);
      } else {
        items.appendOrNull(next++, result.elements());
      }
    }
    result.endArray();
  }

  private static Expression zip(CallSite call) {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < call.count(); i++) {
      names.add(call.fieldName(i).orElse(Integer.toString(i)));
    }
    return zip(call, names);
  }

  /** Zips the call's arguments, which are arrays, into structs with these fields. */
  public static Expression zip(CallSite call, List<String> names) {
    StructType fields = new StructType();
    for (int i = 0; i < call.count(); i++) {
      fields = fields.add(names.get(i), ((ArrayType) call.type(i)).elementType());
    }
    return RowCalls.strict(
        call,
        new ArrayType(fields, false),
        (in, row, out) -> {
          int longest = 0;
          for (FlatVector array : in) {
            longest = Math.max(longest, Items.of(array, row).size());
          }
          ArrayBuilder result = (ArrayBuilder) out;
          StructBuilder structs = (StructBuilder) result.elements();
          for (int index = 0; index < longest; index++) {
            for (int field = 0; field < in.length; field++) {
              Items items = Items.of(in[field], row);
              items.appendOrNull(items.start() + index, structs.field(field));
            }
            structs.endStruct();
          }
          result.endArray();
        });
  }

  private static Expression flatten(CallSite call) {
    if (!(call.type(0) instanceof ArrayType outer
        && outer.elementType() instanceof ArrayType inner)) {
      throw call.wrongType(0, "an array of arrays");
    }
    RowCalls.Body body =
        (in, row, out) -> {
          Items arrays = Items.of(in[0], row);
          if (arrays.hasNull()) {
            out.appendNull();
            return;
          }
          ArrayBuilder result = (ArrayBuilder) out;
          for (int i = arrays.start(); i < arrays.end(); i++) {
            Items.of(arrays.values(), i).appendTo(result.elements());
          }
          result.endArray();
        };
    return outer.containsNull()
        ? RowCalls.nullable(call, inner, body)
        : RowCalls.strict(call, inner, body);
  }
}
