package io.enginesql.sql;

import io.enginesql.connector.Options;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.SaveMode;
import io.enginesql.core.internal.Lists;
import io.enginesql.parser.internal.statement.TableClauses;
import io.enginesql.sql.internal.frame.Frame;
import io.enginesql.sql.internal.io.Destination;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Writes a Dataset to files, a table or an outside system, whole or not at all. */
public final class DataFrameWriter<T> {
  private final Frame rows;
  private @Nullable String format;
  private SaveMode mode = SaveMode.ErrorIfExists;
  private Options options = Options.NONE;
  private List<String> partitionBy = List.of();
  private List<String> bucketBy = List.of();
  private List<String> sortBy = List.of();
  private List<String> clusterBy = List.of();
  private int bucketCount;
  private boolean evolvesSchema;

  DataFrameWriter(Frame rows) {
    this.rows = rows;
  }

  /** The source, such as {@code csv}. The default is {@code spark.sql.sources.default}. */
  public DataFrameWriter<T> format(String source) {
    format = source;
    return this;
  }

  /**
   * Asks for the table's columns to follow the rows'. As in Spark, a write to files or a database
   * then fails: use ALTER TABLE.
   */
  public DataFrameWriter<T> withSchemaEvolution() {
    evolvesSchema = true;
    return this;
  }

  /** What to do if the target exists. The default is an error. */
  public DataFrameWriter<T> mode(SaveMode saveMode) {
    mode = saveMode;
    return this;
  }

  /** One of overwrite, append, ignore and error. */
  public DataFrameWriter<T> mode(String name) {
    return mode(
        switch (name.toLowerCase(Locale.ROOT)) {
          case "overwrite" -> SaveMode.Overwrite;
          case "append" -> SaveMode.Append;
          case "ignore" -> SaveMode.Ignore;
          case "error", "errorifexists", "default" -> SaveMode.ErrorIfExists;
          default ->
              throw new AnalysisException(
                  "INVALID_SAVE_MODE",
                  "'" + name + "' is no mode. Use overwrite, append, ignore or error.");
        });
  }

  /** Sets an option, whose name ignores case. Null sets nothing. */
  public DataFrameWriter<T> option(String key, @Nullable String value) {
    options = value == null ? options : options.with(key, value);
    return this;
  }

  /** Sets an option to the value's text. */
  public DataFrameWriter<T> option(String key, boolean value) {
    return option(key, Boolean.toString(value));
  }

  /** Sets an option to the value's text. */
  public DataFrameWriter<T> option(String key, long value) {
    return option(key, Long.toString(value));
  }

  /** Sets an option to the value's text. */
  public DataFrameWriter<T> option(String key, double value) {
    return option(key, Double.toString(value));
  }

  /** Sets several options. */
  public DataFrameWriter<T> options(Map<String, String> values) {
    values.forEach(this::option);
    return this;
  }

  /** Writes a folder {@code column=value} for each value of these columns. */
  public DataFrameWriter<T> partitionBy(String... names) {
    partitionBy = List.of(names);
    return this;
  }

  /** Notes buckets in the definition of a table. They do not change its files. */
  public DataFrameWriter<T> bucketBy(int count, String name, String... more) {
    bucketCount = count;
    bucketBy = Lists.concat(List.of(name), List.of(more));
    return this;
  }

  /** Notes the order of the buckets in the definition of a table. */
  public DataFrameWriter<T> sortBy(String name, String... more) {
    sortBy = Lists.concat(List.of(name), List.of(more));
    return this;
  }

  /** Notes clustering columns in the definition of a table. */
  public DataFrameWriter<T> clusterBy(String name, String... more) {
    clusterBy = Lists.concat(List.of(name), List.of(more));
    return this;
  }

  /** Writes to what the options name. */
  public void save() {
    destination(options).save(rows);
  }

  /** Writes a folder in the chosen format. */
  public void save(String path) {
    destination(options.with("path", path)).save(rows);
  }

  /** Writes a folder of Parquet files. */
  public void parquet(String path) {
    format("parquet").save(path);
  }

  /** Writes a folder of ORC files. */
  public void orc(String path) {
    format("orc").save(path);
  }

  /** Writes a folder of CSV files. */
  public void csv(String path) {
    format("csv").save(path);
  }

  /** Writes a folder of files with a JSON object on each line. */
  public void json(String path) {
    format("json").save(path);
  }

  /** Writes the only column, of strings, as lines. */
  public void text(String path) {
    format("text").save(path);
  }

  /** Writes a table of a database. The properties are options too. */
  public void jdbc(String url, String table, Properties properties) {
    properties.stringPropertyNames().forEach(key -> option(key, properties.getProperty(key)));
    format("jdbc").option("url", url).option("dbtable", table).save();
  }

  /** Makes a table of the rows. An append to one that exists matches columns by name. */
  public void saveAsTable(String table) {
    destination(options).saveAsTable(rows, table);
  }

  /**
   * Adds the rows to a table, or with the mode overwrite replaces its rows. Columns match by
   * position.
   */
  public void insertInto(String table) {
    destination(options).insertInto(rows, table);
  }

  private Destination destination(Options all) {
    if (evolvesSchema) {
      throw new AnalysisException(
          "UNSUPPORTED_SCHEMA_EVOLUTION.V1_TABLE",
          "A write cannot change the columns of this kind of table. Use ALTER TABLE first.");
    }
    if (bucketBy.isEmpty() && !sortBy.isEmpty()) {
      throw new AnalysisException(
          "SORT_BY_WITHOUT_BUCKETING",
          "sortBy orders buckets, so it needs bucketBy. Use sortWithinPartitions to order files.");
    }
    return new Destination(
        format,
        mode,
        all,
        partitionBy,
        bucketBy.isEmpty() ? null : new TableClauses.Buckets(bucketBy, sortBy, bucketCount),
        clusterBy);
  }
}
