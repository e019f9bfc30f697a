package io.enginesql.function.internal.access;

import static io.enginesql.udf.spi.ArgumentType.ANY;
import static io.enginesql.udf.spi.ArgumentType.INTEGRAL;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.predicate.Comparisons;
import io.enginesql.types.ArrayType;
import io.enginesql.types.DataType;
import io.enginesql.types.MapType;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.ArgumentType;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionDeclaration.Trait;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.udf.spi.Kernels;
import io.enginesql.vector.ArrayVector;
import io.enginesql.vector.StructVector;
import java.util.List;

/** Fields of structs, elements of arrays and values of maps. */
public final class AccessOperators implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                ".",
                "A field of a struct, or of each struct in an array.",
                "named_struct('x', 3).x",
                "3")
            .with(Trait.UNLISTED)
            .takes(ANY, ANY)
            .scalar(AccessOperators::access),
        function(
                "[]",
                "An array's element, counted from 0, or a map's value.",
                "array(5, 6)[1]",
                "6")
            .with(Trait.UNLISTED)
            .takes(ANY, ANY)
            .scalar(AccessOperators::access));
  }

  private static Expression access(CallSite call) {
    DataType base = call.type(0);
    String name =
        call.argument(1) instanceof Literal literal
                && literal.type().kind() == TypeKind.STRING
                && literal.value() != null
            ? literal.value().toString()
            : null;
    call.showAs("{0}[{1}]");
    if (base instanceof StructType struct) {
      if (name == null) {
        throw new AnalysisException(
            "INVALID_EXTRACT_FIELD_TYPE", "A struct's field must be named by a string literal.");
      }
      return field(call, struct, name);
    }
    if (base instanceof ArrayType array) {
      return name != null && array.elementType() instanceof StructType struct
          ? fieldOfEach(call, struct, array.containsNull(), name)
          : element(call.with(call.argument(0), call.coerce(1, INTEGRAL)), array.elementType());
    }
    if (base instanceof MapType map) {
      Comparisons.requireOrder(call, map.keyType());
      return value(call.coerced(ANY, ArgumentType.of(map.keyType())), map.valueType());
    }
    if (base.kind() == TypeKind.NULL) {
      return Literal.nullOf(base);
    }
    throw new AnalysisException(
        "INVALID_EXTRACT_BASE_FIELD_TYPE",
        "Cannot take `%s` from `%s`, which is %s and not a struct, an array or a map."
            .formatted(call.text(1), call.text(0), base.sql()));
  }

  private static int fieldIndex(CallSite call, StructType struct, String name) {
    call.showAs("{0}.{1}");
    int found = -1;
    for (int i = 0; i < struct.size(); i++) {
      if (call.sameName(struct.apply(i).name(), name)) {
        if (found >= 0) {
          throw new AnalysisException(
              "AMBIGUOUS_REFERENCE_TO_FIELDS", "More than one field is named `" + name + "`.");
        }
        found = i;
      }
    }
    if (found < 0) {
      throw new AnalysisException(
          "FIELD_NOT_FOUND",
          "There is no field `" + name + "` among " + String.join(", ", struct.fieldNames()) + ".");
    }
    return found;
  }

  private static Expression field(CallSite call, StructType struct, String name) {
    return Fields.get(call.argument(0), fieldIndex(call, struct, name));
  }

  private static Expression fieldOfEach(
      CallSite call, StructType struct, boolean gaps, String name) {
    int index = fieldIndex(call, struct, name);
    StructField field = struct.apply(index);
    return call.with(call.argument(0))
        .strict(
            new ArrayType(field.dataType(), gaps || field.nullable()),
            task ->
                (arguments, rows) -> {
                  ArrayVector arrays = (ArrayVector) arguments[0].flatten();
                  return arrays.withElements(
                      ((StructVector) arrays.elements()).extractField(index));
                });
  }

  private static Expression element(CallSite call, DataType type) {
    boolean fails = call.ansi();
    return call.nullable(
        type,
        task ->
            Kernels.rows(
                type,
                (arguments, row, out) -> {
                  ArrayVector arrays = (ArrayVector) arguments[0];
                  long index = arguments[1].getLong(row);
                  int length = arrays.lengths()[row];
                  if (index >= 0 && index < length) {
                    out.append(arrays.elements(), arrays.starts()[row] + (int) index);
                  } else if (fails) {
                    throw new SqlException(
                        "INVALID_ARRAY_INDEX",
                        "An array of %d elements has no index %d. Use get to get NULL instead."
                            .formatted(length, index));
                  } else {
                    out.appendNull();
                  }
                }));
  }

  private static Expression value(CallSite call, DataType type) {
    return call.nullable(
        type,
        task ->
            Kernels.rows(
                type,
                (arguments, row, out) -> {
                  ArrayVector maps = (ArrayVector) arguments[0];
                  StructVector entries = (StructVector) maps.elements();
                  int end = maps.starts()[row] + maps.lengths()[row];
                  for (int entry = maps.starts()[row]; entry < end; entry++) {
                    if (entries.field(0).compareValue(entry, arguments[1], row) == 0) {
                      out.append(entries.field(1), entry);
                      return;
                    }
                  }
                  out.appendNull();
                }));
  }
}
