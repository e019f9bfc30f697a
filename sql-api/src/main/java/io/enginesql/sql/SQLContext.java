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

  public SQLContext(EngineSession session) {
    this.session = session;
  }

  public SQLContext(EngineContext context) {
    this(EngineSession.builder().sparkContext(context).getOrCreate());
  }

  public EngineSession sparkSession() {
    return session;
  }

  public EngineContext sparkContext() {
    return session.sparkContext();
  }

  public Dataset<Row> sql(String text) {
    return session.sql(text);
  }

  public Dataset<Row> table(String name) {
    return session.table(name);
  }

  public DataFrameReader read() {
    return session.read();
  }

  public UDFRegistration udf() {
    return session.udf();
  }

  public void setConf(String key, String value) {
    session.conf().set(key, value);
  }

  public String getConf(String key) {
    return session.conf().get(key);
  }

  public Dataset<Row> createDataFrame(List<Row> rows, StructType schema) {
    return session.createDataFrame(rows, schema);
  }

  public Dataset<Row> createDataFrame(RDD<Row> rows, StructType schema) {
    return session.createDataFrame(rows, schema);
  }

  public Dataset<Row> createDataFrame(List<?> objects, Class<?> type) {
    return session.createDataFrame(objects, type);
  }

  public Dataset<Row> createDataFrame(RDD<?> objects, Class<?> type) {
    return session.createDataFrame(objects, type);
  }

  public <T> Dataset<T> createDataset(List<T> objects, Encoder<T> encoder) {
    return session.createDataset(objects, encoder);
  }
}
