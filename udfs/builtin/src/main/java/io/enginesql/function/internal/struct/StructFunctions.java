package io.enginesql.function.internal.struct;

import static io.enginesql.udf.spi.ArgumentType.ANY;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.function.internal.support.Constants;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.StructVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The constructors of structs. */
public final class StructFunctions implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "struct",
                "A struct of the values. A field is named after its column or alias, or else"
                    + " `col1`, `col2` and so on.",
                "struct(7, 'x').col2",
                "x")
            .repeated(ANY)
            .scalar(StructFunctions::struct),
        function(
                "named_struct",
                "A struct of names and values in turn.",
                "named_struct('width', 3, 'height', 4).height",
                "4")
            .repeated(ANY)
            .scalar(StructFunctions::namedStruct));
  }

  private static Expression struct(CallSite call) {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < call.count(); i++) {
      names.add(call.fieldName(i).orElse("col" + (i + 1)));
    }
    return of(call, names, call.arguments());
  }

  private static Expression namedStruct(CallSite call) {
    if (call.count() % 2 != 0) {
      throw call.wrongCount("an even number of");
    }
    List<String> names = new ArrayList<>();
    List<Expression> values = new ArrayList<>();
    for (int i = 0; i < call.count(); i += 2) {
      if (!call.isConstant(i) || call.type(i).kind() != TypeKind.STRING) {
        throw call.mismatch(
            "CREATE_NAMED_STRUCT_WITHOUT_FOLDABLE_STRING",
            "argument " + (i + 1) + " names a field, and must be a constant string.");
      }
      names.add(Constants.require(call, i).toString());
      values.add(call.argument(i + 1));
    }
    return of(call, names, values);
  }

  /** A struct of the values, as a part of any call. */
  public static Expression of(CallSite call, List<String> names, List<Expression> values) {
    List<StructField> declared = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      declared.add(
          DataTypes.createStructField(
              names.get(i), values.get(i).type(), values.get(i).nullable()));
    }
    StructType type = DataTypes.createStructType(declared);
    return call.with(values)
        .neverNull(
            type,
            task ->
                (arguments, rows) -> {
                  FlatVector[] fields = new FlatVector[arguments.length];
                  Arrays.setAll(fields, index -> arguments[index].flatten());
                  return new StructVector(fields, null, rows);
                });
  }
}
