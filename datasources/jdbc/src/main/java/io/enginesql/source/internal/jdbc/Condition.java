package io.enginesql.source.internal.jdbc;

import io.enginesql.connector.Domain;
import io.enginesql.types.spi.TypeKind;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A part of a WHERE clause, with the values of its question marks. */
record Condition(String sql, List<Object> values) implements Serializable {
  static final Condition ALWAYS = new Condition("1 = 1", List.of());
  private static final int MOST_LISTED_VALUES = 500;

  Condition and(Condition other) {
    if (equals(ALWAYS) || other.equals(ALWAYS)) {
      return equals(ALWAYS) ? other : this;
    }
    return new Condition(
        "(" + sql + ") AND (" + other.sql + ")",
        Stream.concat(values.stream(), other.values.stream()).toList());
  }

  /**
   * A condition that keeps at least the rows of the domain. The engine filters again, so a
   * collation that finds more strings equal than we do changes no answer.
   */
  static Condition covering(Domain domain, JdbcColumn column, Dialect dialect) {
    if (!column.comparable()) {
      return ALWAYS;
    }
    String name = dialect.quote(column.name());
    List<Object> listed = domain.values();
    Optional<List<Object>> values =
        listed == null || listed.isEmpty() ? Optional.empty() : parameters(column, listed);
    if (values.isPresent()) {
      return new Condition(name + " IN " + list(values.get().size()), values.get());
    }
    // The order of strings depends on the collation.
    return column.type().kind() == TypeKind.STRING
        ? ALWAYS
        : bound(name + " >= ?", column, domain.low())
            .and(bound(name + " <= ?", column, domain.high()));
  }

  /** What to bind for the values, unless they are too many or one cannot be sent. */
  static Optional<List<Object>> parameters(JdbcColumn column, List<Object> values) {
    if (values.size() > MOST_LISTED_VALUES) {
      return Optional.empty();
    }
    List<Object> parameters =
        values.stream().flatMap(value -> parameter(column, value).stream()).toList();
    return parameters.size() == values.size() ? Optional.of(parameters) : Optional.empty();
  }

  /** So many question marks, in parentheses. */
  static String list(int size) {
    return "(" + String.join(", ", Collections.nCopies(size, "?")) + ")";
  }

  private static Condition bound(String sql, JdbcColumn column, @Nullable Object value) {
    return Optional.ofNullable(value)
        .flatMap(present -> parameter(column, present))
        .map(parameter -> new Condition(sql, List.of(parameter)))
        .orElse(ALWAYS);
  }

  /**
   * Nothing for a value that some servers refuse: a far year, or text that a column's character set
   * may lack.
   */
  private static Optional<Object> parameter(JdbcColumn column, Object value) {
    return switch (column.type().kind()) {
      case STRING ->
          Optional.<Object>of(value.toString())
              .filter(text -> text.toString().chars().allMatch(c -> c >= ' ' && c <= '~'));
      case DATE -> {
        LocalDate date = LocalDate.ofEpochDay((Long) value);
        yield isUsualYear(date.getYear()) ? Optional.of(date) : Optional.empty();
      }
      case TIMESTAMP, TIMESTAMP_NTZ -> {
        OffsetDateTime time = JdbcValues.utc((Long) value);
        Object parameter = column.form() == JdbcColumn.Form.OFFSET ? time : time.toLocalDateTime();
        yield isUsualYear(time.getYear()) ? Optional.of(parameter) : Optional.empty();
      }
      default -> Optional.of(value);
    };
  }

  private static boolean isUsualYear(int year) {
    return year >= 1600 && year <= 9999;
  }
}
