package io.enginesql.sql;

import io.enginesql.core.Row;
import io.enginesql.rdd.EngineContext;
import io.enginesql.rdd.RDD;
import io.enginesql.types.StructType;
import java.io.Serializable;
import java.util.List;

/** The older entry point. Each method does what the session's does. */
public final class SQLContext implements Serializable {
  private static final long serialVersionUID = 1;

  private final EngineSession session;

  /** The older entry point of a session. */
  public SQLContext(EngineSession session) {
    this.session = session;
  }

  /** Uses the running session, or else starts one on this context. */
  public SQLContext(EngineContext context) {
    this(EngineSession.builder().sparkContext(context).getOrCreate());
  }

  /** The session that does the work. */
  public EngineSession sparkSession() {
    return session;
  }

  /** See {@link EngineSession#sparkContext}. */
  public EngineContext sparkContext() {
    return session.sparkContext();
  }

  /** See {@link EngineSession#sql(String)}. */
  public Dataset<Row> sql(String text) {
    return session.sql(text);
  }

  /** See {@link EngineSession#table}. */
  public Dataset<Row> table(String name) {
    return session.table(name);
  }

  /** See {@link EngineSession#read}. */
  public DataFrameReader read() {
    return session.read();
  }

  /** See {@link EngineSession#udf}. */
  public UDFRegistration udf() {
    return session.udf();
  }

  /** Changes a setting of the session. */
  public void setConf(String key, String value) {
    session.conf().set(key, value);
  }

  /** The value of a setting of the session. */
  public String getConf(String key) {
    return session.conf().get(key);
  }

  /** The rows, which must fit the schema. */
  public Dataset<Row> createDataFrame(List<Row> rows, StructType schema) {
    return session.createDataFrame(rows, schema);
  }

  /** The rows, which must fit the schema. */
  public Dataset<Row> createDataFrame(RDD<Row> rows, StructType schema) {
    return session.createDataFrame(rows, schema);
  }

  /** A row for each bean or record. */
  public Dataset<Row> createDataFrame(List<?> objects, Class<?> type) {
    return session.createDataFrame(objects, type);
  }

  /** A row for each bean or record. */
  public Dataset<Row> createDataFrame(RDD<?> objects, Class<?> type) {
    return session.createDataFrame(objects, type);
  }

  /** A copy of the objects. */
  public <T> Dataset<T> createDataset(List<T> objects, Encoder<T> encoder) {
    return session.createDataset(objects, encoder);
  }
}
