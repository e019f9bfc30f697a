package io.enginesql.source.internal.jdbc;

import io.enginesql.connector.Options;
import io.enginesql.types.DataType;
import io.enginesql.types.spi.TypeKind;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Cuts a table into the parts that tasks read. */
final class Partitioning {
  private Partitioning() {}

  static List<Condition> conditions(Database database, List<JdbcColumn> columns) {
    Options options = database.options();
    List<Condition> predicates = new ArrayList<>();
    while (options.has("predicates." + predicates.size())) {
      predicates.add(new Condition(options.text("predicates." + predicates.size(), ""), List.of()));
    }
    if (Stream.of("partitionColumn", "lowerBound", "upperBound").noneMatch(options::has)) {
      return predicates.isEmpty() ? List.of(Condition.ALWAYS) : predicates;
    }
    if (!predicates.isEmpty()
        || !Stream.of("partitionColumn", "lowerBound", "upperBound", "numPartitions")
            .allMatch(options::has)) {
      throw Database.invalid(
          "The options `partitionColumn`, `lowerBound`, `upperBound` and `numPartitions` go together, and without predicates.");
    }
    String given = options.text("partitionColumn", "").replaceAll("^[`\"](.*)[`\"]$", "$1");
    JdbcColumn column = JdbcColumn.find(columns, given, database);
    return between(database.dialect().quote(column.name()), cuts(database, column.type()));
  }

  /** The bounds only place the cuts: the first and last parts are open, so that no row is lost. */
  private static List<Condition> between(String column, List<Object> cuts) {
    if (cuts.isEmpty()) {
      return List.of(Condition.ALWAYS);
    }
    List<Condition> parts = new ArrayList<>();
    parts.add(new Condition(column + " < ? OR " + column + " IS NULL", List.of(cuts.get(0))));
    for (int i = 1; i < cuts.size(); i++) {
      parts.add(
          new Condition(
              column + " >= ? AND " + column + " < ?", List.of(cuts.get(i - 1), cuts.get(i))));
    }
    parts.add(new Condition(column + " >= ?", List.of(cuts.get(cuts.size() - 1))));
    return parts;
  }

  private static List<Object> cuts(Database database, DataType type) {
    if (type.kind().isNumeric()) {
      return cuts(database, Long::parseLong, number -> number);
    }
    if (type.kind() == TypeKind.DATE) {
      return cuts(database, text -> LocalDate.parse(text).toEpochDay(), LocalDate::ofEpochDay);
    }
    if (type.kind().isTimestamp()) {
      return cuts(
          database,
          text ->
              LocalDateTime.parse(text.contains(":") ? text.replace(' ', 'T') : text + "T00:00")
                  .toEpochSecond(ZoneOffset.UTC),
          seconds -> LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC));
    }
    throw database.options().invalid("partitionColumn", "a column of numbers, dates or timestamps");
  }

  private static List<Object> cuts(
      Database database, Function<String, Long> parse, Function<Long, Object> value) {
    BigInteger low = bound(database.options(), "lowerBound", parse);
    BigInteger span = bound(database.options(), "upperBound", parse).subtract(low);
    if (span.signum() < 0) {
      throw database.options().invalid("lowerBound", "at most `upperBound`");
    }
    BigInteger parts = span.min(BigInteger.valueOf(database.positive("numPartitions", 1)));
    List<Object> cuts = new ArrayList<>();
    for (int i = 1; i < parts.intValue(); i++) {
      cuts.add(
          value.apply(
              low.add(span.multiply(BigInteger.valueOf(i)).divide(parts)).longValueExact()));
    }
    return cuts;
  }

  private static BigInteger bound(Options options, String name, Function<String, Long> parse) {
    try {
      return BigInteger.valueOf(parse.apply(options.text(name, "").trim()));
    } catch (NumberFormatException | DateTimeParseException e) {
      throw options.invalid(name, "a whole number, a date or a timestamp, as `partitionColumn` is");
    }
  }
}
