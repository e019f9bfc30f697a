package io.enginesql.function.internal.generator;

import static io.enginesql.types.DataTypes.IntegerType;
import static io.enginesql.types.DataTypes.NullType;
import static io.enginesql.udf.spi.ArgumentType.ANY;
import static io.enginesql.udf.spi.FunctionDeclaration.function;
import static java.util.Objects.requireNonNull;

import io.enginesql.function.internal.support.Constants;
import io.enginesql.function.internal.support.RowCalls;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.MapType;
import io.enginesql.types.StructType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionDeclaration.Trait;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.vector.ArrayBuilder;
import io.enginesql.vector.ArrayVector;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.StructBuilder;
import io.enginesql.vector.StructVector;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Functions that turn one row into any number. */
public final class GeneratorFunctions implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "explode",
                "A row for each element of an array or entry of a map.",
                "SELECT sum(col) FROM explode(array(4, 5))",
                "9")
            .takes(ANY)
            .named("collection")
            .generator(call -> explode(call, false)),
        function(
                "explode_outer",
                "Like `explode`, with a row of nulls for a null or empty collection.",
                "SELECT count(*) FROM explode_outer(array())",
                "1")
            .takes(ANY)
            .named("collection")
            .with(Trait.OUTER)
            .generator(call -> explode(call, false)),
        function(
                "posexplode",
                "Like `explode`, with the position from 0 in the column `pos`.",
                "SELECT max(pos) FROM posexplode(array(4, 5))",
                "1")
            .takes(ANY)
            .named("collection")
            .generator(call -> explode(call, true)),
        function(
                "posexplode_outer",
                "Like `posexplode`, with a row of nulls for a null or empty collection.",
                "SELECT pos FROM posexplode_outer(array())",
                "NULL")
            .takes(ANY)
            .named("collection")
            .with(Trait.OUTER)
            .generator(call -> explode(call, true)),
        function(
                "inline",
                "A row for each struct in an array, with a column for each field.",
                "SELECT col2 FROM inline(array(struct(4, 'x')))",
                "x")
            .takes(ANY)
            .named("input")
            .generator(GeneratorFunctions::inline),
        function(
                "inline_outer",
                "Like `inline`, with a row of nulls for a null or empty array.",
                "SELECT col2 FROM inline_outer(array(struct(4, 'x')))",
                "x")
            .takes(ANY)
            .named("input")
            .with(Trait.OUTER)
            .generator(GeneratorFunctions::inline),
        function(
                "stack",
                "Deals the values after the first argument into that many rows.",
                "SELECT sum(col1) FROM stack(2, 'a', 4, 'b', 5)",
                "9")
            .takes(ANY, ANY)
            .repeated(ANY)
            .generator(GeneratorFunctions::stack),
        function(
                "sql_keywords",
                "The keywords of Spark's dialect, and whether each is reserved, which none is.",
                "SELECT reserved FROM sql_keywords() WHERE keyword = 'WINDOW'",
                "false")
            .with(Trait.TABLE_ONLY)
            .generator(call -> keywords()));
  }

  private static Expression explode(CallSite call, boolean numbered) {
    StructType columns =
        numbered ? new StructType().add("pos", IntegerType, false) : new StructType();
    if (call.type(0) instanceof ArrayType array) {
      columns = columns.add("col", array.elementType(), array.containsNull());
    } else if (call.type(0) instanceof MapType map) {
      columns =
          columns
              .add("key", map.keyType(), false)
              .add("value", map.valueType(), map.valueContainsNull());
    } else {
      throw call.wrongType(0, "an array or a map");
    }
    boolean isMap = call.type(0) instanceof MapType;
    return call.strict(
        new ArrayType(columns, false),
        task ->
            (arguments, rows) -> {
              ArrayVector arrays = (ArrayVector) arguments[0].flatten();
              List<FlatVector> fields = new ArrayList<>();
              if (numbered) {
                arrays = arrays.compact();
                fields.add(positions(arrays));
              }
              FlatVector elements = arrays.elements();
              fields.addAll(
                  isMap
                      ? List.of(
                          ((StructVector) elements).field(0), ((StructVector) elements).field(1))
                      : List.of(elements));
              return arrays.withElements(
                  new StructVector(fields.toArray(FlatVector[]::new), null, elements.size()));
            });
  }

  /** For each element of compact arrays, its index in its own array. */
  public static LongVector positions(ArrayVector compact) {
    long[] positions = new long[compact.elements().size()];
    for (int row = 0; row < compact.size(); row++) {
      for (int i = 0; i < compact.lengths()[row]; i++) {
        positions[compact.starts()[row] + i] = i;
      }
    }
    return new LongVector(positions, null, positions.length);
  }

  private static Expression inline(CallSite call) {
    if (!(call.type(0) instanceof ArrayType array && array.elementType() instanceof StructType)) {
      throw call.wrongType(0, "an array of structs");
    }
    return call.argument(0);
  }

  private static Expression stack(CallSite call) {
    if (call.type(0).kind() != TypeKind.INTEGER) {
      throw call.wrongType(0, "INT");
    }
    int height = (int) Constants.inRange(call, 0, 1, Integer.MAX_VALUE);
    int width = (call.count() - 2) / height + 1;
    List<Expression> values = new ArrayList<>(call.arguments().subList(1, call.count()));
    StructType columns = new StructType();
    for (int column = 0; column < width; column++) {
      DataType type = columnType(call, column, width);
      columns = columns.add("col" + column, type);
      for (int i = column; i < values.size(); i += width) {
        values.set(i, call.cast(values.get(i), type));
      }
    }
    return RowCalls.withNulls(
        call.with(values),
        new ArrayType(columns, false),
        false,
        (in, row, out) -> {
          ArrayBuilder result = (ArrayBuilder) out;
          StructBuilder structs = (StructBuilder) result.elements();
          for (long first = 0; first < (long) height * width; first += width) {
            for (int column = 0; column < width; column++) {
              if (first + column < in.length) {
                structs.field(column).append(in[(int) first + column], row);
              } else {
                structs.field(column).appendNull();
              }
            }
            structs.endStruct();
          }
          result.endArray();
        });
  }

  private static DataType columnType(CallSite call, int column, int width) {
    DataType type = NullType;
    for (int i = column + 1; i < call.count(); i += width) {
      DataType next = call.type(i);
      if (type.kind() != TypeKind.NULL && next.kind() != TypeKind.NULL && !type.sameType(next)) {
        throw call.mismatch(
            "STACK_COLUMN_DIFF_TYPES",
            "column " + column + " has values of " + type.sql() + " and of " + next.sql() + ".");
      }
      type = call.commonType(List.of(type, next)).orElseThrow();
    }
    return type;
  }

  private static Expression keywords() {
    try (InputStream list =
        requireNonNull(GeneratorFunctions.class.getResourceAsStream("keywords.txt"))) {
      List<List<Object>> rows =
          Arrays.stream(new String(list.readAllBytes(), StandardCharsets.UTF_8).split("\\s+"))
              .map(word -> List.<Object>of(Bytes.of(word), false))
              .toList();
      return new Expression.Literal(
          rows,
          new ArrayType(
              new StructType()
                  .add("keyword", DataTypes.StringType, false)
                  .add("reserved", DataTypes.BooleanType, false),
              false));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
