package io.enginesql.parser.internal;

import io.enginesql.core.ParseException;
import io.enginesql.core.error.SqlException;
import io.enginesql.parser.internal.grammar.SqlGrammar.ArrayTypeContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.FieldContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.FieldsContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.IdentifierContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.IntervalTypeContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.MapTypeContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.NamedTypeContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.StructTypeContext;
import io.enginesql.parser.internal.grammar.SqlGrammarBaseVisitor;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.DayTimeIntervalType;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.types.YearMonthIntervalType;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Builds data types. */
final class TypeBuilder extends SqlGrammarBaseVisitor<DataType> {
  private static final List<String> YEAR_MONTH_FIELDS = List.of("year", "month");
  private static final List<String> DAY_TIME_FIELDS = List.of("day", "hour", "minute", "second");

  private static final int DEEPEST_NESTING = 200;

  private final Source source;
  private int depth;

  TypeBuilder(Source source) {
    this.source = source;
  }

  @Override
  public DataType visit(ParseTree tree) {
    if (depth > DEEPEST_NESTING) {
      throw source.error(
          (ParserRuleContext) tree,
          "FAILED_TO_PARSE_TOO_COMPLEX",
          "A type cannot be nested more than " + DEEPEST_NESTING + " deep.");
    }
    depth++;
    try {
      return super.visit(tree);
    } finally {
      depth--;
    }
  }

  /** A unit of time, singular and in lower case. */
  static String unit(TerminalNode word) {
    String unit = word.getText().toLowerCase(Locale.ROOT);
    return unit.endsWith("s") ? unit.substring(0, unit.length() - 1) : unit;
  }

  /** Refuses every collation but the one that all strings have. */
  void checkCollation(IdentifierContext collation) {
    if (!Source.identifier(collation).equalsIgnoreCase("UTF8_BINARY")) {
      throw source.unsupported(collation.getStart(), "A collation other than UTF8_BINARY");
    }
  }

  StructType struct(@Nullable FieldsContext fields) {
    return DataTypes.createStructType(
        fields == null ? List.of() : Source.map(fields.field(), this::field));
  }

  private StructField field(FieldContext context) {
    StructField field =
        DataTypes.createStructField(
            Source.identifier(context.identifier()),
            visit(context.dataType()),
            context.NULL() == null);
    return context.string() == null ? field : field.withComment(source.string(context.string()));
  }

  @Override
  public DataType visitArrayType(ArrayTypeContext context) {
    return DataTypes.createArrayType(visit(context.dataType()));
  }

  @Override
  public DataType visitMapType(MapTypeContext context) {
    return DataTypes.createMapType(visit(context.dataType(0)), visit(context.dataType(1)));
  }

  @Override
  public DataType visitStructType(StructTypeContext context) {
    return struct(context.fields());
  }

  @Override
  public DataType visitIntervalType(IntervalTypeContext context) {
    List<String> units = Source.map(context.TIME_UNIT(), TypeBuilder::unit);
    boolean yearMonth = YEAR_MONTH_FIELDS.contains(units.get(0));
    List<String> fields = yearMonth ? YEAR_MONTH_FIELDS : DAY_TIME_FIELDS;
    byte start = (byte) fields.indexOf(units.get(0));
    byte end = (byte) fields.indexOf(units.get(units.size() - 1));
    if (start < 0 || (units.size() > 1 && end <= start)) {
      throw source.syntaxError(context, "There is no type " + Source.written(context) + ".");
    }
    return yearMonth ? new YearMonthIntervalType(start, end) : new DayTimeIntervalType(start, end);
  }

  @Override
  public DataType visitNamedType(NamedTypeContext context) {
    String name = Source.identifier(context.identifier(0)).toUpperCase(Locale.ROOT);
    if (context.collation != null) {
      checkCollation(context.collation);
    }
    if (context.ZONE() != null) {
      name += context.WITHOUT() != null ? "_NTZ" : "_LTZ";
    }
    List<Integer> sizes = Source.map(context.NUMBER(), source::integer);
    DataType type;
    try {
      type = sizes.isEmpty() ? plainType(name) : sizedType(name, sizes);
    } catch (SqlException e) {
      throw e.at(source.at(context));
    }
    if (type == null) {
      throw source.error(
          context,
          "UNSUPPORTED_DATATYPE",
          "The type " + Source.written(context) + " is unknown or not supported.");
    }
    return type;
  }

  private @Nullable DataType plainType(String name) {
    return switch (name) {
      case "BOOLEAN" -> DataTypes.BooleanType;
      case "TINYINT", "BYTE" -> DataTypes.ByteType;
      case "SMALLINT", "SHORT" -> DataTypes.ShortType;
      case "INT", "INTEGER" -> DataTypes.IntegerType;
      case "BIGINT", "LONG" -> DataTypes.LongType;
      case "FLOAT", "REAL" -> DataTypes.FloatType;
      case "DOUBLE" -> DataTypes.DoubleType;
      case "DECIMAL", "DEC", "NUMERIC" -> DataTypes.createDecimalType();
      case "STRING" -> DataTypes.StringType;
      case "BINARY" -> DataTypes.BinaryType;
      case "DATE" -> DataTypes.DateType;
      case "TIME", "TIME_NTZ" -> DataTypes.createTimeType();
      case "TIMESTAMP" -> source.settings().timestampType();
      case "TIMESTAMP_LTZ" -> DataTypes.TimestampType;
      case "TIMESTAMP_NTZ" -> DataTypes.TimestampNTZType;
      case "INTERVAL" -> DataTypes.CalendarIntervalType;
      case "VOID" -> DataTypes.NullType;
      case "CHAR", "CHARACTER", "VARCHAR" ->
          throw new ParseException(
              "DATATYPE_MISSING_SIZE",
              name + " needs a length, as in " + name + "(20). STRING needs none.");
      case "ARRAY", "MAP", "STRUCT" ->
          throw new ParseException(
              "INCOMPLETE_TYPE_DEFINITION." + name,
              name + " needs the types of its parts between < and >.");
      default -> null;
    };
  }

  private @Nullable DataType sizedType(String name, List<Integer> sizes) {
    int size = sizes.get(0);
    boolean single = sizes.size() == 1;
    return switch (name) {
      case "DECIMAL", "DEC", "NUMERIC" ->
          sizes.size() > 2 ? null : DataTypes.createDecimalType(size, single ? 0 : sizes.get(1));
      case "CHAR", "CHARACTER" -> single ? DataTypes.createCharType(size) : null;
      case "VARCHAR" -> single ? DataTypes.createVarcharType(size) : null;
      case "TIME", "TIME_NTZ" -> single ? DataTypes.createTimeType(size) : null;
      case "TIMESTAMP", "TIMESTAMP_LTZ", "TIMESTAMP_NTZ" ->
          single && size == 6 ? plainType(name) : null;
      default -> null;
    };
  }
}
