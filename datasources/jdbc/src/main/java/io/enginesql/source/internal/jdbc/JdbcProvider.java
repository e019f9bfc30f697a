package io.enginesql.source.internal.jdbc;

import io.enginesql.connector.Table;
import io.enginesql.connector.TableProvider;
import io.enginesql.connector.TableRequest;
import io.enginesql.connector.TableWrite;
import io.enginesql.connector.WriteRequest;
import java.util.Optional;

/** The source {@code jdbc}. */
public final class JdbcProvider implements TableProvider {
  @Override
  public String name() {
    return "jdbc";
  }

  @Override
  public Table open(TableRequest request) {
    return JdbcTable.open(Database.of(request.options(), request.settings()), request);
  }

  @Override
  public Optional<TableWrite> beginWrite(WriteRequest request) {
    return JdbcWrite.begin(Database.of(request.options(), request.settings()), request);
  }
}
