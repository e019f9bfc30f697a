package io.enginesql.source.internal.jdbc;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.internal.Suggestions;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import java.io.Serializable;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/**
 * A column of the database, and the type that it is read as.
 *
 * @param comparable whether the database finds at least the rows that our own comparison would
 */
record JdbcColumn(String name, DataType type, Form form, boolean comparable)
    implements Serializable {
  /** How values travel, where the type leaves that open. */
  enum Form {
    PLAIN,
    /** A number whose declared type may be too narrow for it. */
    CHECKED,
    /** A float that the server would print with too few digits. */
    WIDENED,
    /** A date and a time of day, in no zone. */
    WALL_CLOCK,
    /** An instant, with its offset. */
    OFFSET,
    /** An instant, read as seconds since 1970 and written as a time in UTC. */
    EPOCH
  }

  static JdbcColumn of(String name, DataType type) {
    return new JdbcColumn(name, type, Form.PLAIN, false);
  }

  static List<JdbcColumn> describe(Database database, Connection connection, String relation)
      throws SQLException {
    boolean zoneless = database.options().flag("preferTimestampNTZ", false);
    try (PreparedStatement statement =
            database.prepare(connection, "SELECT * FROM " + relation + " WHERE 1 = 0");
        ResultSet none = statement.executeQuery()) {
      ResultSetMetaData description = none.getMetaData();
      List<JdbcColumn> columns = new ArrayList<>();
      for (int i = 1; i <= description.getColumnCount(); i++) {
        JdbcColumn column = database.dialect().column(description, i);
        columns.add(
            column.form == Form.WALL_CLOCK && !zoneless
                ? column.as(DataTypes.TimestampType)
                : column);
      }
      return columns;
    }
  }

  /** The column of that exact name, or else the only one that differs in case alone. */
  static JdbcColumn find(List<JdbcColumn> columns, String name, Database database) {
    List<JdbcColumn> alike =
        columns.stream().filter(column -> column.name.equalsIgnoreCase(name)).toList();
    for (JdbcColumn column : alike) {
      if (alike.size() == 1 || column.name.equals(name)) {
        return column;
      }
    }
    throw new AnalysisException(
        "COLUMN_NOT_DEFINED_IN_TABLE",
        database.label()
            + " has no column `"
            + name
            + "`."
            + Suggestions.didYouMean(name, columns.stream().map(JdbcColumn::name).toList()));
  }

  /** This column read as another type, which the database does not compare by. */
  JdbcColumn as(DataType wanted) {
    if (wanted.equals(type)) {
      return this;
    }
    if (wanted.kind().isTimestamp()) {
      return new JdbcColumn(
          name, wanted, type.kind().isTimestamp() ? form : Form.WALL_CLOCK, false);
    }
    return new JdbcColumn(
        name,
        wanted,
        form == Form.WIDENED && wanted.kind().isFloatingPoint() ? form : Form.CHECKED,
        false);
  }
}
