package io.enginesql.jdbc;

import com.google.common.primitives.Ints;
import io.enginesql.jdbc.internal.Canceller;
import io.enginesql.jdbc.internal.Cursor;
import io.enginesql.jdbc.internal.Outcome;
import io.enginesql.jdbc.internal.SqlStates;
import io.enginesql.sql.internal.api.SqlInternals;
import io.enginesql.sql.internal.command.Statements;
import io.enginesql.sql.internal.frame.Frame;
import java.sql.BatchUpdateException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Runs SQL. An update count is the number of rows that a statement wrote. */
class EngineStatement<T extends Statement> extends Facade<T> {
  final EngineConnection connection;
  final List<Supplier<Frame>> batch = new ArrayList<>();
  private volatile Canceller canceller = new Canceller(0);
  private volatile @Nullable EngineResultSet result;
  private volatile boolean closed;
  private boolean closeOnCompletion;
  private long updateCount = -1;
  private int timeoutSeconds;
  private int maxRows;
  private int fetchSize;

  EngineStatement(Class<T> type, EngineConnection connection) {
    super(type);
    this.connection = connection;
    connection.statements.add(this);
  }

  public boolean execute(String sql) {
    return run(command(sql, List.of()));
  }

  public ResultSet executeQuery(String sql) throws SQLException {
    return query(command(sql, List.of()));
  }

  public int executeUpdate(String sql) throws SQLException {
    return Ints.saturatedCast(executeLargeUpdate(sql));
  }

  public long executeLargeUpdate(String sql) throws SQLException {
    return update(sql, List.of());
  }

  public boolean execute(String sql, int keys) throws SQLException {
    requireNoKeys(keys);
    return execute(sql);
  }

  public int executeUpdate(String sql, int keys) throws SQLException {
    requireNoKeys(keys);
    return executeUpdate(sql);
  }

  static void requireNoKeys(int keys) throws SQLException {
    if (keys != Statement.NO_GENERATED_KEYS) {
      throw unsupported("Returning generated keys");
    }
  }

  public void addBatch(String sql) throws SQLException {
    batch.add(change(sql, List.of()));
  }

  public void clearBatch() {
    batch.clear();
  }

  /** Stops at the first failure. What came before it stays done. */
  public long[] executeLargeBatch() throws SQLException {
    long[] counts = new long[batch.size()];
    int done = 0;
    Canceller whole = restart();
    try {
      for (Supplier<Frame> command : batch) {
        counts[done] = whole.run(() -> Outcome.of(command)).rowsWritten();
        done++;
      }
      return counts;
    } catch (RuntimeException e) {
      SQLException cause = SqlStates.translate(e);
      throw new BatchUpdateException(
          cause.getMessage(), cause.getSQLState(), 0, Arrays.copyOf(counts, done), cause);
    } finally {
      batch.clear();
    }
  }

  public int[] executeBatch() throws SQLException {
    return LongStream.of(executeLargeBatch()).mapToInt(Ints::saturatedCast).toArray();
  }

  public @Nullable ResultSet getResultSet() {
    EngineResultSet current = result;
    return current == null ? null : current.view;
  }

  public int getUpdateCount() {
    return Ints.saturatedCast(updateCount);
  }

  public long getLargeUpdateCount() {
    return updateCount;
  }

  public boolean getMoreResults() {
    discardResult();
    return false;
  }

  public boolean getMoreResults(int current) throws SQLException {
    if (current == Statement.KEEP_CURRENT_RESULT) {
      throw unsupported("Keeping a result open beside the next");
    }
    return getMoreResults();
  }

  public void cancel() {
    canceller.cancel();
  }

  public int getQueryTimeout() {
    return timeoutSeconds;
  }

  public void setQueryTimeout(int seconds) throws SQLException {
    timeoutSeconds = notNegative(seconds);
  }

  public int getMaxRows() {
    return maxRows;
  }

  public void setMaxRows(int rows) throws SQLException {
    maxRows = notNegative(rows);
  }

  public int getFetchSize() {
    return fetchSize;
  }

  public void setFetchSize(int rows) throws SQLException {
    fetchSize = notNegative(rows);
  }

  public int getMaxFieldSize() {
    return 0;
  }

  public void setMaxFieldSize(int bytes) throws SQLException {
    if (notNegative(bytes) > 0) {
      throw unsupported("Cutting values short");
    }
  }

  /** There is no escape syntax to switch off. */
  public void setEscapeProcessing(boolean on) {}

  /** JDBC makes this a hint. */
  public void setPoolable(boolean poolable) {}

  public boolean isPoolable() {
    return false;
  }

  /** JDBC makes this a hint. */
  public void setFetchDirection(int direction) {}

  public int getResultSetHoldability() {
    return ResultSet.HOLD_CURSORS_OVER_COMMIT;
  }

  public int getFetchDirection() {
    return ResultSet.FETCH_FORWARD;
  }

  public int getResultSetType() {
    return ResultSet.TYPE_FORWARD_ONLY;
  }

  public int getResultSetConcurrency() {
    return ResultSet.CONCUR_READ_ONLY;
  }

  public Connection getConnection() {
    return connection.view;
  }

  public void closeOnCompletion() {
    closeOnCompletion = true;
  }

  public boolean isCloseOnCompletion() {
    return closeOnCompletion;
  }

  @Override
  public boolean isClosed() {
    return closed;
  }

  public void close() {
    closed = true;
    cancel();
    discardResult();
    connection.statements.remove(this);
  }

  void resultClosed(EngineResultSet which) {
    if (closeOnCompletion && which == result) {
      close();
    }
  }

  Supplier<Frame> command(String sql, List<?> parameters) {
    return () ->
        Statements.execute(SqlInternals.state(connection.session), sql, Map.of(), parameters);
  }

  /** Like {@link #command}, but refuses a query. */
  Supplier<Frame> change(String sql, List<?> parameters) throws SQLException {
    if (SqlInternals.state(connection.session).parser().statement(sql)
        instanceof io.enginesql.parser.internal.statement.Statement.Query) {
      throw new SQLException("This is a query. Run it with executeQuery.", "07003");
    }
    return command(sql, parameters);
  }

  long update(String sql, List<?> parameters) throws SQLException {
    Supplier<Frame> command = change(sql, parameters);
    updateCount = restart().run(() -> Outcome.of(command)).rowsWritten();
    return updateCount;
  }

  ResultSet query(Supplier<Frame> command) throws SQLException {
    run(command);
    ResultSet rows = getResultSet();
    if (rows == null) {
      throw new SQLException(
          "The statement ran, but it has no result. Use execute for such a one.", "07005");
    }
    return rows;
  }

  boolean run(Supplier<Frame> command) {
    Canceller current = restart();
    return current.run(
        () -> {
          Outcome outcome = Outcome.of(command);
          Frame frame = outcome.result();
          if (frame.width() == 0) {
            updateCount = outcome.rowsWritten();
            return false;
          }
          result =
              new EngineResultSet(
                  this,
                  new Cursor(maxRows > 0 ? frame.limit(maxRows) : frame, current),
                  frame.settings());
          return true;
        });
  }

  private Canceller restart() {
    discardResult();
    canceller = new Canceller(timeoutSeconds);
    return canceller;
  }

  private void discardResult() {
    EngineResultSet old = result;
    result = null;
    updateCount = -1;
    if (old != null) {
      old.close();
    }
  }

  private static int notNegative(int value) throws SQLException {
    if (value < 0) {
      throw new SQLException("The value cannot be negative: " + value, "HY024");
    }
    return value;
  }
}
