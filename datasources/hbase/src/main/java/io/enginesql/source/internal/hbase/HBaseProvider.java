package io.enginesql.source.internal.hbase;

import io.enginesql.connector.Table;
import io.enginesql.connector.TableProvider;
import io.enginesql.connector.TableRequest;
import io.enginesql.connector.TableWrite;
import io.enginesql.connector.WriteRequest;
import io.enginesql.core.AnalysisException;
import io.enginesql.types.StructType;
import java.util.Optional;

/** The source {@code hbase}. Loads none of HBase's classes until it is used. */
public final class HBaseProvider implements TableProvider {
  @Override
  public String name() {
    return "hbase";
  }

  @Override
  public Table open(TableRequest request) {
    StructType schema = request.schema();
    if (schema == null) {
      throw new AnalysisException(
          "UNABLE_TO_INFER_SCHEMA", "HBase keeps no types, so the columns must be declared.");
    }
    return new HBaseTable(
        Cluster.of(request.options(), request.settings()),
        schema,
        Mapping.of(schema, request.options(), request.settings().zone()));
  }

  @Override
  public Optional<TableWrite> beginWrite(WriteRequest request) {
    return HBaseWrite.begin(
        Cluster.of(request.options(), request.settings()),
        Mapping.of(request.schema(), request.options(), request.settings().zone()),
        request);
  }
}
