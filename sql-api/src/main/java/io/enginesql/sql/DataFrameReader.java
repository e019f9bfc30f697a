package io.enginesql.sql;

import io.enginesql.connector.Options;
import io.enginesql.connector.Table;
import io.enginesql.connector.TableProviders;
import io.enginesql.connector.TableRequest;
import io.enginesql.core.Row;
import io.enginesql.core.settings.Settings;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.types.StructType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Opens files as a Dataset. */
public final class DataFrameReader {
  private final EngineSession session;
  private Options options = Options.NONE;
  private String format;
  private @Nullable StructType schema;

  DataFrameReader(EngineSession session) {
    this.session = session;
    this.format = session.state().settings().get(Settings.DEFAULT_SOURCE);
  }

  public DataFrameReader format(String source) {
    format = source;
    return this;
  }

  public DataFrameReader option(String key, String value) {
    options = options.with(key, value);
    return this;
  }

  public DataFrameReader option(String key, boolean value) {
    return option(key, Boolean.toString(value));
  }

  public DataFrameReader schema(StructType columns) {
    schema = columns;
    return this;
  }

  public DataFrameReader schema(String columns) {
    return schema(StructType.fromDDL(columns));
  }

  public Dataset<Row> load(String... paths) {
    SessionState state = session.state();
    Table table =
        TableProviders.named(format)
            .open(
                new TableRequest(
                    List.of(paths), options, schema, List.of(), false, state.settings()));
    return new Dataset<>(session, state.binder().scan(table, List.of()));
  }

  public Dataset<Row> parquet(String... paths) {
    return format("parquet").load(paths);
  }

  public Dataset<Row> csv(String... paths) {
    return format("csv").load(paths);
  }

  public Dataset<Row> json(String... paths) {
    return format("json").load(paths);
  }
}
