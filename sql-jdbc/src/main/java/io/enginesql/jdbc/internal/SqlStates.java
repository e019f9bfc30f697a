package io.enginesql.jdbc.internal;

import io.enginesql.core.AnalysisException;
import io.enginesql.rdd.EngineException;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.SQLSyntaxErrorException;
import java.sql.SQLTimeoutException;
import java.util.Map;
import java.util.Objects;

/** Gives the engine's errors their SQL states, and the exception classes that go with those. */
public final class SqlStates {
  private static final Map<String, String> BY_CONDITION =
      Map.ofEntries(
          Map.entry("PARSE_SYNTAX_ERROR", "42601"),
          Map.entry("TABLE_OR_VIEW_NOT_FOUND", "42P01"),
          Map.entry("TABLE_OR_VIEW_ALREADY_EXISTS", "42P07"),
          Map.entry("SCHEMA_NOT_FOUND", "42704"),
          Map.entry("UNRESOLVED_COLUMN", "42703"),
          Map.entry("UNRESOLVED_ROUTINE", "42883"),
          Map.entry("AMBIGUOUS_REFERENCE", "42704"),
          Map.entry("DATATYPE_MISMATCH", "42K09"),
          Map.entry("PATH_NOT_FOUND", "42K03"),
          Map.entry("INSUFFICIENT_PERMISSIONS", "42501"),
          Map.entry("DIVIDE_BY_ZERO", "22012"),
          Map.entry("CAST_INVALID_INPUT", "22018"),
          Map.entry("CAST_OVERFLOW", "22003"),
          Map.entry("ARITHMETIC_OVERFLOW", "22003"),
          Map.entry("NUMERIC_VALUE_OUT_OF_RANGE", "22003"),
          Map.entry("CANNOT_PARSE_TIMESTAMP", "22007"),
          Map.entry("UNSUPPORTED_FEATURE", "0A000"),
          Map.entry(Canceller.CANCELLED, "HY008"),
          Map.entry(Canceller.TIMED_OUT, "HYT00"));

  private SqlStates() {}

  public static SQLException translate(Throwable failure) {
    if (failure instanceof SQLException translated) {
      return translated;
    }
    if (!(failure instanceof EngineException known)) {
      return new SQLException(failure.toString(), "HY000", failure);
    }
    String condition = Objects.toString(known.getCondition(), "").replaceFirst("\\..*", "");
    String state =
        BY_CONDITION.getOrDefault(
            condition, known instanceof AnalysisException ? "42000" : "HY000");
    if (condition.equals(Canceller.TIMED_OUT)) {
      return new SQLTimeoutException(known.getMessage(), state, known);
    }
    return switch (state.substring(0, 2)) {
      case "42" -> new SQLSyntaxErrorException(known.getMessage(), state, known);
      case "22" -> new SQLDataException(known.getMessage(), state, known);
      case "0A" -> new SQLFeatureNotSupportedException(known.getMessage(), state, known);
      default -> new SQLException(known.getMessage(), state, known);
    };
  }
}
