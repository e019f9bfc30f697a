package io.enginesql.jdbc.internal;

import io.enginesql.core.RowFactory;
import io.enginesql.rdd.EngineException;
import io.enginesql.sql.EngineSession;
import io.enginesql.sql.catalog.Database;
import io.enginesql.sql.catalog.Table;
import io.enginesql.sql.internal.api.SqlInternals;
import io.enginesql.sql.internal.frame.Frame;
import io.enginesql.types.DataType;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import java.sql.DatabaseMetaData;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The catalog, in the tables that {@link DatabaseMetaData} prescribes. A null pattern matches all.
 */
public record Listings(EngineSession session) {
  public static final String CATALOG = "spark_catalog";
  public static final String PRODUCT = "engine-sql";
  public static final String VERSION = "0.1.0";

  /** The dialect's keywords, separated by commas. */
  public String keywords() {
    return session.sql("SELECT keyword FROM sql_keywords()").collectAsList().stream()
        .map(row -> String.valueOf(row.get(0)))
        .collect(Collectors.joining(","));
  }

  public Frame catalogs() {
    return table("TABLE_CAT", Stream.<Object[]>of(row(CATALOG)));
  }

  public Frame tableTypes() {
    return table("TABLE_TYPE", Stream.of(row("TABLE"), row("VIEW")));
  }

  public Frame schemas(@Nullable String pattern) {
    return table("TABLE_SCHEM TABLE_CATALOG", databases(pattern).map(name -> row(name, CATALOG)));
  }

  public Frame tables(
      @Nullable String schemas, @Nullable String names, @Nullable List<String> types) {
    return table(
        "TABLE_CAT TABLE_SCHEM TABLE_NAME TABLE_TYPE REMARKS TYPE_CAT TYPE_SCHEM TYPE_NAME"
            + " SELF_REFERENCING_COL_NAME REF_GENERATION",
        find(schemas, names)
            .filter(table -> types == null || types.contains(type(table)))
            .sorted(Comparator.comparing(Listings::type))
            .map(
                table ->
                    row(CATALOG, schema(table), table.name(), type(table), table.description())));
  }

  public Frame columns(@Nullable String schemas, @Nullable String tables, @Nullable String names) {
    return table(
        "TABLE_CAT TABLE_SCHEM TABLE_NAME COLUMN_NAME DATA_TYPE:int TYPE_NAME COLUMN_SIZE:int"
            + " BUFFER_LENGTH:int DECIMAL_DIGITS:int NUM_PREC_RADIX:int NULLABLE:int REMARKS"
            + " COLUMN_DEF SQL_DATA_TYPE:int SQL_DATETIME_SUB:int CHAR_OCTET_LENGTH:int"
            + " ORDINAL_POSITION:int IS_NULLABLE SCOPE_CATALOG SCOPE_SCHEMA SCOPE_TABLE"
            + " SOURCE_DATA_TYPE:int IS_AUTOINCREMENT IS_GENERATEDCOLUMN",
        find(schemas, tables).flatMap(table -> columns(table, like(names))));
  }

  public Frame functions(@Nullable String pattern) {
    return table(
        "FUNCTION_CAT FUNCTION_SCHEM FUNCTION_NAME REMARKS FUNCTION_TYPE:int SPECIFIC_NAME",
        session.sql("SHOW FUNCTIONS").collectAsList().stream()
            .map(row -> String.valueOf(row.get(0)))
            .filter(like(pattern))
            .map(
                name -> row(null, null, name, null, DatabaseMetaData.functionResultUnknown, name)));
  }

  public Frame types() {
    return table(
        "TYPE_NAME DATA_TYPE:int PRECISION:int LITERAL_PREFIX LITERAL_SUFFIX CREATE_PARAMS"
            + " NULLABLE:int CASE_SENSITIVE:boolean SEARCHABLE:int UNSIGNED_ATTRIBUTE:boolean"
            + " FIXED_PREC_SCALE:boolean AUTO_INCREMENT:boolean LOCAL_TYPE_NAME MINIMUM_SCALE:int"
            + " MAXIMUM_SCALE:int SQL_DATA_TYPE:int SQL_DATETIME_SUB:int NUM_PREC_RADIX:int",
        Stream.of(
                "TINYINT",
                "BIGINT",
                "BINARY",
                "DECIMAL(38,38)",
                "INT",
                "SMALLINT",
                "FLOAT",
                "DOUBLE",
                "STRING",
                "BOOLEAN",
                "DATE",
                "TIMESTAMP",
                "TIMESTAMP_NTZ")
            .map(
                name -> {
                  JdbcType type = JdbcType.of(DataType.fromDDL(name));
                  return row(
                      name.replaceFirst("\\(.*", ""),
                      type.code(),
                      type.precision(),
                      null,
                      null,
                      name.contains("(") ? "precision,scale" : null,
                      DatabaseMetaData.typeNullable,
                      name.equals("STRING"),
                      DatabaseMetaData.typeSearchable,
                      false,
                      false,
                      false,
                      null,
                      0,
                      type.scale(),
                      null,
                      null,
                      10);
                }));
  }

  public Frame primaryKeys() {
    return none("TABLE_CAT TABLE_SCHEM TABLE_NAME COLUMN_NAME KEY_SEQ:int PK_NAME");
  }

  public Frame foreignKeys() {
    return none(
        "PKTABLE_CAT PKTABLE_SCHEM PKTABLE_NAME PKCOLUMN_NAME FKTABLE_CAT FKTABLE_SCHEM"
            + " FKTABLE_NAME FKCOLUMN_NAME KEY_SEQ:int UPDATE_RULE:int DELETE_RULE:int FK_NAME"
            + " PK_NAME DEFERRABILITY:int");
  }

  /** A list of things that the engine does not have. */
  public Frame none(String columns) {
    return table(columns, Stream.of());
  }

  private Stream<Object[]> columns(Table table, Predicate<String> wanted) {
    StructField[] fields;
    try {
      fields =
          session
              .table(
                  (schema(table).isEmpty() ? "" : quoted(schema(table)) + ".")
                      + quoted(table.name()))
              .schema()
              .fields();
    } catch (EngineException e) {
      // One broken view must not hide the columns of all other tables.
      return Stream.of();
    }
    return IntStream.range(0, fields.length)
        .filter(index -> wanted.test(fields[index].name()))
        .mapToObj(
            index -> {
              StructField field = fields[index];
              JdbcType type = JdbcType.of(field.dataType());
              return row(
                  CATALOG,
                  schema(table),
                  table.name(),
                  field.name(),
                  type.code(),
                  field.dataType().sql(),
                  type.precision(),
                  null,
                  type.scale(),
                  10,
                  field.nullable() ? 1 : 0,
                  field.getComment().orNull(),
                  null,
                  null,
                  null,
                  null,
                  index + 1,
                  field.nullable() ? "YES" : "NO",
                  null,
                  null,
                  null,
                  null,
                  "NO",
                  "NO");
            });
  }

  private Stream<String> databases(@Nullable String pattern) {
    return session.catalog().listDatabases().collectAsList().stream()
        .map(Database::name)
        .filter(like(pattern))
        .sorted();
  }

  /** Temporary views have the empty schema. */
  private Stream<Table> find(@Nullable String schemas, @Nullable String names) {
    return Stream.concat(
            session.catalog().listTables().collectAsList().stream()
                .filter(Table::isTemporary)
                .filter(table -> like(schemas).test("")),
            databases(schemas)
                .flatMap(
                    name -> session.catalog().listTables(quoted(name)).collectAsList().stream())
                .filter(table -> !table.isTemporary()))
        .filter(table -> like(names).test(table.name()))
        .sorted(Comparator.comparing(Listings::schema).thenComparing(Table::name));
  }

  private static String schema(Table table) {
    return Objects.toString(table.database(), "");
  }

  private static String type(Table table) {
    return table.isTemporary() || table.tableType().equals("VIEW") ? "VIEW" : "TABLE";
  }

  public static String quoted(String name) {
    return "`" + name.replace("`", "``") + "`";
  }

  private static Predicate<String> like(@Nullable String pattern) {
    if (pattern == null) {
      return name -> true;
    }
    String expression =
        Pattern.compile("(?s)\\\\.|%+|.")
            .matcher(pattern)
            .results()
            .map(found -> found.group())
            .map(
                piece ->
                    piece.startsWith("%")
                        ? ".*"
                        : piece.equals("_")
                            ? "."
                            : Pattern.quote(
                                piece.length() > 1 && piece.startsWith("\\")
                                    ? piece.substring(1)
                                    : piece))
            .collect(Collectors.joining());
    return Pattern.compile("(?isu)" + expression).asMatchPredicate();
  }

  private static Object[] row(@Nullable Object... values) {
    return Stream.of(values).toArray();
  }

  /** Columns are strings unless a type follows a colon. Short rows are filled with nulls. */
  private Frame table(String columns, Stream<Object[]> rows) {
    StructType schema =
        StructType.fromDDL(
            Stream.of(columns.split(" "))
                .map(column -> column.contains(":") ? column.replace(':', ' ') : column + " string")
                .collect(Collectors.joining(",")));
    return SqlInternals.frame(
        session.createDataFrame(
            rows.map(values -> RowFactory.create(Arrays.copyOf(values, schema.size()))).toList(),
            schema));
  }
}
