package io.enginesql.function.internal.csv;

import static io.enginesql.udf.spi.ArgumentType.ANY;
import static io.enginesql.udf.spi.FunctionDeclaration.function;

import io.enginesql.function.internal.format.CsvText;
import io.enginesql.function.internal.support.FormatArguments;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.CallSite;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Literal;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import java.util.List;

/** Reads and writes single CSV records, with the options of the file format. */
public final class CsvFunctions implements FunctionFamily {
  @Override
  public List<FunctionDeclaration> declarations() {
    return List.of(
        function(
                "from_csv",
                "Reads a record as a struct of a schema, with a map of options.",
                "from_csv('7;tea', 'id INT, name STRING', map('sep', ';')).name",
                "tea")
            .takes(ANY, ANY)
            .optional(ANY)
            .shownAs("from_csv({0})")
            .scalar(CsvFunctions::read),
        function(
                "to_csv",
                "Writes a struct as a record, with a map of options.",
                "to_csv(struct(7, 'tea, hot'))",
                "7,\"tea, hot\"")
            .takes(ANY)
            .optional(ANY)
            .shownAs("to_csv({0})")
            .scalar(CsvFunctions::write),
        function(
                "schema_of_csv",
                "The schema that a constant record suggests, with a map of options.",
                "schema_of_csv('7,tea')",
                "STRUCT<_c0: INT, _c1: STRING>")
            .takes(ANY)
            .optional(ANY)
            .shownAs("schema_of_csv({0})")
            .scalar(
                call ->
                    Literal.of(
                        CsvText.schemaOf(
                                FormatArguments.sample(call),
                                FormatArguments.options(call, 1),
                                call.settings())
                            .sql())));
  }

  private static Expression read(CallSite call) {
    if (!(FormatArguments.schema(call, 1) instanceof StructType schema)) {
      throw call.error("INVALID_SCHEMA.NON_STRUCT_TYPE", "the schema must be a list of columns.");
    }
    return FormatArguments.reading(
        call, schema, (options, settings) -> CsvText.reader(schema, options, settings));
  }

  private static Expression write(CallSite call) {
    if (call.type(0).kind() == TypeKind.NULL) {
      return Literal.nullOf(DataTypes.StringType);
    }
    if (!(call.type(0) instanceof StructType schema)) {
      throw call.mismatch(
          "UNSUPPORTED_INPUT_TYPE", "the value must be a struct, not " + call.type(0).sql() + ".");
    }
    return FormatArguments.writing(
        call, (options, settings) -> CsvText.writer(schema, options, settings));
  }
}
