package io.enginesql.function.internal.conversion;

import static io.enginesql.udf.spi.ArgumentType.ANY;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.function.internal.cast.Casts;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DecimalType;
import io.enginesql.types.TimeType;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import java.util.List;

/** Short forms of CAST. */
public final class ConversionFunctions implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "cast",
                "Converts a value to a type. TRY_CAST gives null where that fails.",
                "CAST('42' AS INT)",
                "42")
            .repeated(ANY)
            .scalar(
                call -> {
                  throw call.error("PARSE_SYNTAX_ERROR", "write CAST(value AS type).");
                }),
        castTo("boolean", DataTypes.BooleanType, "'yes'", "true"),
        castTo("tinyint", DataTypes.ByteType, "'8'", "8"),
        castTo("smallint", DataTypes.ShortType, "'16'", "16"),
        castTo("int", DataTypes.IntegerType, "32.9", "32"),
        castTo("bigint", DataTypes.LongType, "'64'", "64"),
        castTo("float", DataTypes.FloatType, "'1.50'", "1.5"),
        castTo("double", DataTypes.DoubleType, "'1e3'", "1000.0"),
        castTo("decimal", new DecimalType(), "2.5", "3"),
        castTo("string", DataTypes.StringType, "1.50", "1.50"),
        castTo("binary", DataTypes.BinaryType, "'abc'", "abc"),
        castTo("date", DataTypes.DateType, "'2024-2-9'", "2024-02-09"),
        castTo("time", new TimeType(), "'7:30:00'", "07:30:00"),
        castTo("timestamp", DataTypes.TimestampType, "'2024-2-9 7:30'", "2024-02-09 07:30:00"));
  }

  private static FunctionDeclaration castTo(
      String name, DataType type, String argument, String result) {
    return function(name, "Casts to " + type.sql() + ".", name + "(" + argument + ")", result)
        .takes(ANY)
        .shownAs("{0}")
        .scalar(call -> Casts.explicit(call.argument(0), type, call.settings(), call.position()));
  }
}
