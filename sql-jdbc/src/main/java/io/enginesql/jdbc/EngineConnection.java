package io.enginesql.jdbc;

import io.enginesql.jdbc.internal.Listings;
import io.enginesql.sql.EngineSession;
import io.enginesql.sql.internal.api.SqlInternals;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** A session. Each statement takes effect at once: there are no transactions. */
final class EngineConnection extends Facade<Connection> {
  final EngineSession session;
  final Set<EngineStatement<?>> statements = ConcurrentHashMap.newKeySet();
  private final String url;
  private final SharedEngine engine;
  private final AtomicBoolean closed = new AtomicBoolean();

  EngineConnection(String url, SharedEngine engine) {
    super(Connection.class);
    this.url = url;
    this.engine = engine;
    this.session = engine.newSession();
  }

  public Statement createStatement() {
    return new EngineStatement<>(Statement.class, this).view;
  }

  public Statement createStatement(int type, int concurrency) throws SQLException {
    requireForwardOnly(type, concurrency);
    return createStatement();
  }

  public Statement createStatement(int type, int concurrency, int holdability) throws SQLException {
    return createStatement(type, concurrency);
  }

  public PreparedStatement prepareStatement(String sql) {
    return new EnginePreparedStatement(this, sql).view;
  }

  public PreparedStatement prepareStatement(String sql, int type, int concurrency)
      throws SQLException {
    requireForwardOnly(type, concurrency);
    return prepareStatement(sql);
  }

  public PreparedStatement prepareStatement(String sql, int type, int concurrency, int holdability)
      throws SQLException {
    return prepareStatement(sql, type, concurrency);
  }

  public PreparedStatement prepareStatement(String sql, int keys) throws SQLException {
    EngineStatement.requireNoKeys(keys);
    return prepareStatement(sql);
  }

  public String nativeSQL(String sql) {
    return sql;
  }

  public DatabaseMetaData getMetaData() {
    return new EngineMetaData(this, url).view;
  }

  public boolean getAutoCommit() {
    return true;
  }

  public void setAutoCommit(boolean on) throws SQLException {
    if (!on) {
      throw noTransactions();
    }
  }

  public void commit() throws SQLException {
    throw noTransactions();
  }

  public void rollback() throws SQLException {
    throw noTransactions();
  }

  public int getTransactionIsolation() {
    return Connection.TRANSACTION_NONE;
  }

  public void setTransactionIsolation(int level) throws SQLException {
    if (level != Connection.TRANSACTION_NONE) {
      throw noTransactions();
    }
  }

  public boolean isReadOnly() {
    return false;
  }

  /** JDBC makes this a hint, and the engine has no use for it. */
  public void setReadOnly(boolean readOnly) {}

  public int getHoldability() {
    return ResultSet.HOLD_CURSORS_OVER_COMMIT;
  }

  public String getCatalog() {
    return Listings.CATALOG;
  }

  public void setCatalog(String name) {
    session.catalog().setCurrentCatalog(name);
  }

  public String getSchema() {
    return session.catalog().currentDatabase();
  }

  public void setSchema(String name) {
    session.sql("USE " + Listings.quoted(name));
  }

  public Properties getClientInfo() {
    return new Properties();
  }

  public @Nullable String getClientInfo(String name) {
    return null;
  }

  /** JDBC lets a driver ignore the properties that it does not know. */
  public void setClientInfo(String name, String value) {}

  public void setClientInfo(Properties properties) {}

  public boolean isValid(int seconds) {
    return !isClosed() && session.isUsable();
  }

  @Override
  public boolean isClosed() {
    return closed.get();
  }

  @Override
  public boolean isWrapperFor(Class<?> type) {
    return type == EngineSession.class || super.isWrapperFor(type);
  }

  @Override
  public Object unwrap(Class<?> type) throws SQLException {
    return type == EngineSession.class ? session : super.unwrap(type);
  }

  public void abort(Executor executor) {
    executor.execute(this::close);
  }

  public void close() {
    if (closed.compareAndSet(false, true)) {
      statements.forEach(EngineStatement::close);
      SqlInternals.state(session).uncacheTemporaryViews();
      engine.release();
    }
  }

  private static void requireForwardOnly(int type, int concurrency) throws SQLException {
    if (type != ResultSet.TYPE_FORWARD_ONLY || concurrency != ResultSet.CONCUR_READ_ONLY) {
      throw unsupported("A result that scrolls or can be updated");
    }
  }

  private static SQLException noTransactions() {
    return unsupported("Each statement takes effect at once. A transaction");
  }
}
