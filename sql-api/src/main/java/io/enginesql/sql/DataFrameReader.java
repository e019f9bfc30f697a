package io.enginesql.sql;

import io.enginesql.connector.Options;
import io.enginesql.connector.TableRequest;
import io.enginesql.connector.internal.TableProviders;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.Row;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.parser.internal.relation.TableName;
import io.enginesql.rdd.RDD;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.column.Calls;
import io.enginesql.sql.internal.frame.Frame;
import io.enginesql.sql.internal.io.CsvStrings;
import io.enginesql.sql.internal.io.JsonStrings;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructType;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Opens files, tables and outside systems as Datasets. */
public final class DataFrameReader {
  private final EngineSession session;
  private Options options = Options.NONE;
  private String format;
  private @Nullable StructType schema;

  DataFrameReader(EngineSession session) {
    this.session = session;
    this.format = session.state().settings().get(Settings.DEFAULT_SOURCE);
  }

  /** The source, such as {@code csv}. The default is {@code spark.sql.sources.default}. */
  public DataFrameReader format(String source) {
    format = source;
    return this;
  }

  /** Sets an option, whose name ignores case. Null sets nothing. */
  public DataFrameReader option(String key, @Nullable String value) {
    options = value == null ? options : options.with(key, value);
    return this;
  }

  /** Sets an option to the value's text. */
  public DataFrameReader option(String key, boolean value) {
    return option(key, Boolean.toString(value));
  }

  /** Sets an option to the value's text. */
  public DataFrameReader option(String key, long value) {
    return option(key, Long.toString(value));
  }

  /** Sets an option to the value's text. */
  public DataFrameReader option(String key, double value) {
    return option(key, Double.toString(value));
  }

  /** Sets several options. */
  public DataFrameReader options(Map<String, String> values) {
    values.forEach(this::option);
    return this;
  }

  /** The columns, so that they need not be inferred. */
  public DataFrameReader schema(StructType columns) {
    schema = columns;
    return this;
  }

  /** The columns, written as in CREATE TABLE. */
  public DataFrameReader schema(String columns) {
    return schema(session.state().parser().tableSchema(columns));
  }

  /** Opens what the options name. */
  public Dataset<Row> load() {
    return load(new String[0]);
  }

  /** Opens a file, a folder or a glob. */
  public Dataset<Row> load(String path) {
    return load(new String[] {path});
  }

  /**
   * Opens files, folders or globs. Their columns are found now, and their rows read by each query.
   */
  public Dataset<Row> load(String... paths) {
    SessionState state = session.state();
    TableRequest request =
        new TableRequest(List.of(paths), options, schema, List.of(), false, state.settings());
    return session.rows(Frame.scan(state, TableProviders.named(format).open(request)));
  }

  /** Opens Parquet files. */
  public Dataset<Row> parquet(String path) {
    return format("parquet").load(path);
  }

  /** Opens Parquet files. */
  public Dataset<Row> parquet(String... paths) {
    return format("parquet").load(paths);
  }

  /** Opens ORC files. */
  public Dataset<Row> orc(String path) {
    return format("orc").load(path);
  }

  /** Opens ORC files. */
  public Dataset<Row> orc(String... paths) {
    return format("orc").load(paths);
  }

  /** Opens CSV files. All columns are strings unless a schema is given or inferred. */
  public Dataset<Row> csv(String path) {
    return format("csv").load(path);
  }

  /** Opens CSV files. All columns are strings unless a schema is given or inferred. */
  public Dataset<Row> csv(String... paths) {
    return format("csv").load(paths);
  }

  /**
   * Reads each string as a record of CSV. The strings are computed by each query, and also now if
   * the header or the schema has to be found.
   */
  public Dataset<Row> csv(Dataset<String> records) {
    return session.rows(
        new CsvStrings(options, session.state().settings()).read(strings(records), schema));
  }

  /** Opens files with a JSON value on each line, or with one in all under {@code multiLine}. */
  public Dataset<Row> json(String path) {
    return format("json").load(path);
  }

  /** Opens files with a JSON value on each line, or with one in all under {@code multiLine}. */
  public Dataset<Row> json(String... paths) {
    return format("json").load(paths);
  }

  /**
   * Reads each string as a JSON document. The strings are computed by each query, and also now if
   * the schema has to be inferred.
   */
  public Dataset<Row> json(Dataset<String> documents) {
    return session.rows(
        new JsonStrings(options, session.state().settings()).read(strings(documents), schema));
  }

  /** Like {@link #json(Dataset)}. */
  public Dataset<Row> json(RDD<String> documents) {
    return json(session.createDataset(documents, Encoders.STRING()));
  }

  /** A row for each line, in a column {@code value}. */
  public Dataset<Row> text(String path) {
    return format("text").load(path);
  }

  /** A row for each line, in a column {@code value}. */
  public Dataset<Row> text(String... paths) {
    return format("text").load(paths);
  }

  /** The lines, without any partition columns. */
  public Dataset<String> textFile(String path) {
    return textFile(new String[] {path});
  }

  /** The lines, without any partition columns. */
  public Dataset<String> textFile(String... paths) {
    refuseSchema("textFile");
    return text(paths).select("value").as(Encoders.STRING());
  }

  /** A table or view, whose name is written as in SQL. */
  public Dataset<Row> table(String name) {
    refuseSchema("table");
    SessionState state = session.state();
    return session.rows(
        Frame.of(
            state,
            state
                .binder()
                .bind(
                    new TableName(
                        state.parser().multipartIdentifier(name), options.asMap(), null))));
  }

  /** A table of a database, or a query in parentheses. The properties are options too. */
  public Dataset<Row> jdbc(String url, String table, Properties properties) {
    properties.stringPropertyNames().forEach(key -> option(key, properties.getProperty(key)));
    return format("jdbc").option("url", url).option("dbtable", table).load();
  }

  /**
   * Reads in parallel, by ranges of a column. The bounds only space the ranges, and drop no row.
   */
  public Dataset<Row> jdbc(
      String url,
      String table,
      String column,
      long lowerBound,
      long upperBound,
      int partitions,
      Properties properties) {
    return option("partitionColumn", column)
        .option("lowerBound", lowerBound)
        .option("upperBound", upperBound)
        .option("numPartitions", partitions)
        .jdbc(url, table, properties);
  }

  /**
   * Reads in parallel, with a partition for each condition, which is written in the database's SQL.
   */
  public Dataset<Row> jdbc(String url, String table, String[] conditions, Properties properties) {
    // This reader may be used again, with fewer conditions or none.
    Options before = options;
    try {
      for (int i = 0; i < conditions.length; i++) {
        option("predicates." + i, conditions[i]);
      }
      return jdbc(url, table, properties);
    } finally {
      options = before;
    }
  }

  private Frame strings(Dataset<String> texts) {
    Frame own = session.own(texts.frame());
    return own.select(List.of(Calls.cast(own.column(0), DataTypes.StringType)));
  }

  /**
   * Asks for a table's log of changes. As in Spark, this fails for the tables of the session's
   * catalog, which keep none.
   */
  public Dataset<Row> changes(String table) {
    throw new AnalysisException(
        "UNSUPPORTED_FEATURE.CHANGE_DATA_CAPTURE",
        "The catalog keeps no log of the changes to `" + table + "`.");
  }

  private void refuseSchema(String method) {
    if (schema != null) {
      throw new AnalysisException(
          "UNSUPPORTED_FEATURE.USER_SPECIFIED_SCHEMA", method + "() takes no schema.");
    }
  }
}
