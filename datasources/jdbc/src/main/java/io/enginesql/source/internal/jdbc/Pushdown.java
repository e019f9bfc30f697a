package io.enginesql.source.internal.jdbc;

import io.enginesql.connector.ColumnFilter;
import io.enginesql.connector.ColumnFilter.Test;
import io.enginesql.connector.Grouping;
import io.enginesql.connector.Grouping.Measure;
import io.enginesql.types.spi.TypeKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Says in a database's SQL what it computes exactly as the engine would. Only the databases that we
 * know are trusted with that.
 */
record Pushdown(Database database, List<JdbcColumn> columns) {
  private static final Set<Test> LOWER_BOUNDS =
      Set.of(Test.IN, Test.GREATER, Test.GREATER_OR_EQUAL);

  private Dialect dialect() {
    return database.dialect();
  }

  Optional<Condition> condition(List<ColumnFilter> filters) {
    Condition all = Condition.ALWAYS;
    for (ColumnFilter filter : filters) {
      JdbcColumn column = columns.get(filter.column());
      // To the database a zero date is the earliest of all, and to us it is null or an error.
      boolean meetsZeroDates =
          mayHoldZeroDates(column)
              && filters.stream()
                  .noneMatch(
                      other ->
                          other.column() == filter.column() && LOWER_BOUNDS.contains(other.test()));
      Optional<Condition> condition =
          isExact(column) && !meetsZeroDates ? condition(filter, column) : Optional.empty();
      if (condition.isEmpty()) {
        return Optional.empty();
      }
      all = all.and(condition.get());
    }
    return Optional.of(all);
  }

  private Optional<Condition> condition(ColumnFilter filter, JdbcColumn column) {
    Optional<List<Object>> parameters = Condition.parameters(column, filter.values());
    boolean ordered =
        !isText(column)
            || filter.test() == Test.IN
            || filter.test() == Test.NOT_IN
            || filter.values().isEmpty();
    if (parameters.isEmpty() || !ordered) {
      return Optional.empty();
    }
    List<Object> values = parameters.get();
    String test =
        switch (filter.test()) {
          case IN -> " IN " + Condition.list(values.size());
          case NOT_IN -> " NOT IN " + Condition.list(values.size());
          case LESS -> " < ?";
          case LESS_OR_EQUAL -> " <= ?";
          case GREATER -> " > ?";
          case GREATER_OR_EQUAL -> " >= ?";
          case IS_NULL -> " IS NULL";
          case IS_NOT_NULL -> " IS NOT NULL";
        };
    String name = dialect().quote(column.name());
    Condition plain = new Condition(name + test, values);
    if (!isText(column) || values.isEmpty()) {
      return Optional.of(plain);
    }
    Condition bytewise = new Condition(dialect().bytewise(name) + test, values);
    // Only the plain comparison can use an index.
    return Optional.of(filter.test() == Test.IN ? plain.and(bytewise) : bytewise);
  }

  /** The columns of the groups, each with the SQL that gives it. */
  Optional<List<JdbcReader.Selected>> selection(Grouping grouping) {
    List<JdbcReader.Selected> selected = new ArrayList<>();
    for (int key : grouping.keys()) {
      JdbcColumn column = columns.get(key);
      if (!isExact(column)) {
        return Optional.empty();
      }
      String name = dialect().quote(column.name());
      selected.add(new JdbcReader.Selected(isText(column) ? "MIN(" + name + ")" : name, column));
    }
    for (Measure measure : grouping.measures()) {
      if (measure.column() == Measure.ROWS) {
        selected.add(
            new JdbcReader.Selected("COUNT(*)", JdbcColumn.of("count(*)", measure.type())));
        continue;
      }
      JdbcColumn column = columns.get(measure.column());
      if (!isExact(measure.function(), column)) {
        return Optional.empty();
      }
      selected.add(
          new JdbcReader.Selected(
              measure.function() + "(" + dialect().quote(column.name()) + ")",
              column.as(measure.type())));
    }
    return dialect().isKnown() ? Optional.of(selected) : Optional.empty();
  }

  String groupByClause(Grouping grouping) {
    List<String> keys = new ArrayList<>();
    for (int key : grouping.keys()) {
      String name = dialect().quote(columns.get(key).name());
      keys.add(isText(columns.get(key)) ? dialect().textGroup(name) : name);
    }
    return keys.isEmpty() ? "" : " GROUP BY " + String.join(", ", keys);
  }

  private boolean isExact(Grouping.Function function, JdbcColumn column) {
    return isExact(column)
        && switch (function) {
          case COUNT -> !mayHoldZeroDates(column);
          case SUM -> true;
          case MIN -> !isText(column) && !(mayHoldZeroDates(column) && database.zeroDatesAreNull());
          case MAX -> !isText(column);
        };
  }

  private boolean isExact(JdbcColumn column) {
    return dialect().isKnown() && column.comparable();
  }

  private boolean mayHoldZeroDates(JdbcColumn column) {
    return dialect() instanceof MySqlDialect
        && (column.type().kind() == TypeKind.DATE || column.type().kind().isTimestamp());
  }

  private static boolean isText(JdbcColumn column) {
    return column.type().kind() == TypeKind.STRING;
  }
}
