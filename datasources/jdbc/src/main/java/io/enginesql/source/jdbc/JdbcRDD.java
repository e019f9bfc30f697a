package io.enginesql.source.jdbc;

import io.enginesql.rdd.EngineContext;
import io.enginesql.rdd.RDD;
import io.enginesql.rdd.function.Function;
import io.enginesql.rdd.internal.api.Internals;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.collect.Lookahead;
import io.enginesql.rdd.internal.graph.Closure;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.graph.Task;
import java.io.Serializable;
import java.math.BigInteger;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/** Runs a query once for each range of a key. */
public final class JdbcRDD {
  private JdbcRDD() {}

  /** Opens a connection for one task, which closes it. */
  public interface ConnectionFactory extends Serializable {
    Connection getConnection() throws Exception;
  }

  /**
   * The mapped rows whose key lies between the bounds, both included.
   *
   * @param sql has two question marks, for the least and the greatest key of a partition
   */
  public static <T> RDD<T> create(
      EngineContext context,
      ConnectionFactory connections,
      String sql,
      long lowerBound,
      long upperBound,
      int numPartitions,
      Function<ResultSet, T> mapRow) {
    if (numPartitions < 1 || lowerBound > upperBound) {
      throw new IllegalArgumentException(
          "JdbcRDD needs at least one partition, and a lower bound that is at most the upper one.");
    }
    return Internals.wrap(
        context,
        new Ranges<>(
            Closure.of(connections),
            sql,
            lowerBound,
            upperBound,
            numPartitions,
            Closure.of(mapRow)));
  }

  /** The same, with each row as an array of its values. */
  public static RDD<Object[]> create(
      EngineContext context,
      ConnectionFactory connections,
      String sql,
      long lowerBound,
      long upperBound,
      int numPartitions) {
    return create(
        context,
        connections,
        sql,
        lowerBound,
        upperBound,
        numPartitions,
        JdbcRDD::resultSetToObjectArray);
  }

  public static Object[] resultSetToObjectArray(ResultSet row) throws SQLException {
    Object[] values = new Object[row.getMetaData().getColumnCount()];
    for (int i = 0; i < values.length; i++) {
      values[i] = row.getObject(i + 1);
    }
    return values;
  }

  private static final class Ranges<T> extends Node<T> {
    private static final long serialVersionUID = 1L;
    private static final int FETCH_ROWS = 1000;

    private final Closure<ConnectionFactory> connections;
    private final String sql;
    private final BigInteger first;
    private final BigInteger keys;
    private final int partitions;
    private final Closure<Function<ResultSet, T>> mapRow;

    Ranges(
        Closure<ConnectionFactory> connections,
        String sql,
        long lower,
        long upper,
        int partitions,
        Closure<Function<ResultSet, T>> mapRow) {
      super(List.of());
      this.connections = connections;
      this.sql = sql;
      this.mapRow = mapRow;
      first = BigInteger.valueOf(lower);
      keys = BigInteger.valueOf(upper).subtract(first).add(BigInteger.ONE);
      this.partitions = partitions;
    }

    @Override
    public String label() {
      return "JdbcRDD";
    }

    @Override
    protected int countPartitions() {
      return partitions;
    }

    private BigInteger start(int partition) {
      return first.add(
          keys.multiply(BigInteger.valueOf(partition)).divide(BigInteger.valueOf(partitions)));
    }

    @Override
    protected Iterator<T> compute(int partition, Task task) {
      if (start(partition).equals(start(partition + 1))) {
        return Collections.emptyIterator();
      }
      ResultSet rows = query(partition, task);
      Function<ResultSet, T> mapper = mapRow.copyFor(task);
      return new Lookahead<>() {
        @Override
        protected boolean advance() {
          task.checkCancelled();
          try {
            return rows.next() && found(mapper.call(rows));
          } catch (Exception e) {
            throw Iterators.rethrow(e);
          }
        }
      };
    }

    private ResultSet query(int partition, Task task) {
      try {
        Connection connection = connections.copyFor(task).getConnection();
        task.onCompletion(connection);
        String url = connection.getMetaData().getURL();
        if (url.startsWith("jdbc:postgresql:")) {
          // It streams only within a transaction.
          connection.setAutoCommit(false);
        }
        PreparedStatement statement = connection.prepareStatement(sql);
        statement.setFetchSize(url.startsWith("jdbc:mysql:") ? Integer.MIN_VALUE : FETCH_ROWS);
        statement.setLong(1, start(partition).longValueExact());
        statement.setLong(2, start(partition + 1).subtract(BigInteger.ONE).longValueExact());
        return statement.executeQuery();
      } catch (Exception e) {
        throw Iterators.rethrow(e);
      }
    }
  }
}
