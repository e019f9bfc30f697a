package io.enginesql.sql.generated;

import io.enginesql.sql.generated.RandomValues.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Generates queries that have one right answer, up to the order of rows and the sign of zero. */
final class RandomQueries {
  /** An item of a FROM clause. */
  private record Source(String sql, List<Value> columns) {}

  private final Choices choices;
  private int aliases;

  private RandomQueries(Choices choices) {
    this.choices = choices;
  }

  /** A query with one column, which spells out the types and values of a row. */
  static String generate(Choices choices) {
    Source source = new RandomQueries(choices).source(3);
    String cells =
        source.columns().stream()
            .map(column -> "typeof(@), nvl(string(@), 'NULL')".replace("@", column.sql()))
            .collect(Collectors.joining(", "));
    return "SELECT concat_ws(' ', " + cells + ") FROM " + source.sql();
  }

  private Source source(int depth) {
    int shape = depth == 0 ? 0 : choices.below(16);
    if (shape == 0) {
      return table();
    }
    Source input = source(depth - 1);
    RandomValues values = new RandomValues(choices, input.columns());
    String from = " FROM " + input.sql();
    return switch (shape) {
      case 1 -> select("", some(4, () -> values.any(3)), from);
      case 2 -> select("", input.columns(), from + " WHERE " + values.of(Kind.BOOLEAN, 3));
      case 3, 4 -> join(input, source(depth - 1));
      case 5, 6 -> grouped(input, values);
      case 7 -> select("", both(input.columns(), some(2, values::window)), from);
      case 8 -> setOperation(input, source(depth - 1));
      case 9 -> select("", input.columns(), from + " WHERE " + subqueryCondition(input, depth));
      // Spark can lose the order under a limit whose rows a scalar sub-query is then joined to.
      case 10 ->
          from.contains(" LIMIT ")
              ? input
              : select("", both(input.columns(), List.of(scalar(input, depth))), from);
      case 11 ->
          choices.oneIn(2)
              ? select("DISTINCT ", some(3, () -> values.any(1)), from)
              : select(
                  "",
                  input.columns(),
                  from + " ORDER BY " + values.totalOrder() + " LIMIT " + choices.of("5", "1"));
      case 12 -> exploded(input, values);
      case 13 -> reused(input);
      case 14 -> lateral(input, source(depth / 2));
      default -> select("", some(4, () -> values.any(2)), from);
    };
  }

  private Source table() {
    String alias = "q" + aliases++;
    List<Value> columns = new ArrayList<>(List.of(new Value(alias + ".i", Kind.INTEGER)));
    for (Kind kind : Kind.values()) {
      if (kind != Kind.INTEGER && choices.oneIn(2)) {
        columns.add(new Value(alias + "." + kind.letter, kind));
      }
    }
    return new Source(choices.of(RandomTables.NAMES) + " " + alias, columns);
  }

  private Source join(Source left, Source right) {
    String kind = choices.of("", "LEFT ", "RIGHT ", "FULL ", "", "LEFT SEMI ", "LEFT ANTI ");
    List<Value> all = both(left.columns(), right.columns());
    RandomValues values = new RandomValues(choices, all);
    String condition = link(left, right, choices.of(" = ", " = ", " <=> ", " < "));
    if (choices.oneIn(2)) {
      condition += choices.of(" AND ", " AND ", " OR ") + values.of(Kind.BOOLEAN, 2);
    }
    List<Value> visible = kind.length() > "RIGHT ".length() ? left.columns() : all;
    return select(
        "",
        some(5, () -> choices.of(visible)),
        " FROM " + left.sql() + " " + kind + "JOIN " + right.sql() + " ON " + condition);
  }

  private String link(Source left, Source right, String comparison) {
    Value column = choices.of(left.columns());
    return column.sql()
        + comparison
        + new RandomValues(choices, right.columns()).of(column.kind(), choices.below(2));
  }

  private Source grouped(Source input, RandomValues values) {
    List<Value> keys =
        choices.oneIn(5)
            ? List.of()
            : some(2, () -> choices.of(input.columns())).stream().distinct().toList();
    List<Value> aggregates =
        some(
            3,
            () -> {
              Kind kind = values.kind();
              return new Value(values.aggregate(kind), kind);
            });
    String list = keys.stream().map(Value::sql).collect(Collectors.joining(", "));
    String grouping =
        choices
            .of("@", "@", "@", "ROLLUP(@)", "CUBE(@)", "GROUPING SETS ((@), (), (@))")
            .replace("@", list);
    String having = choices.oneIn(5) ? " HAVING count(*) > 1" : "";
    return select(
        "",
        both(keys, aggregates),
        " FROM " + input.sql() + (keys.isEmpty() ? "" : " GROUP BY " + grouping) + having);
  }

  private Source setOperation(Source left, Source right) {
    RandomValues values = new RandomValues(choices, right.columns());
    List<Value> first = some(2, () -> choices.of(left.columns()));
    String second =
        first.stream().map(column -> values.of(column.kind(), 1)).collect(Collectors.joining(", "));
    String operator = choices.of(" UNION", " INTERSECT", " EXCEPT") + choices.of(" ALL", "");
    return select(
        "", first, " FROM " + left.sql() + operator + " SELECT " + second + " FROM " + right.sql());
  }

  private String subqueryCondition(Source outer, int depth) {
    Source inner = source(depth / 2);
    RandomValues values = new RandomValues(choices, outer.columns());
    String from = " FROM " + inner.sql() + correlation(outer, inner);
    if (choices.oneIn(2)) {
      return choices.of("", "NOT ")
          + "EXISTS (SELECT 1"
          + from
          + ")"
          + (choices.oneIn(3) ? " OR " + values.of(Kind.BOOLEAN, 1) : "");
    }
    Value column = choices.of(List.of(inner.columns().get(0), choices.of(inner.columns())));
    // IN takes a struct for a row of several columns.
    String wrap = column.kind() == Kind.STRUCT ? "(%s).x" : "%s";
    return wrap.formatted(values.of(column.kind(), 1))
        + choices.of(" IN", " NOT IN")
        + " (SELECT "
        + wrap.formatted(column.sql())
        + from
        + ")";
  }

  private Value scalar(Source outer, int depth) {
    Source inner = source(depth / 2);
    RandomValues values = new RandomValues(choices, inner.columns());
    Kind kind = values.kind();
    return new Value(
        "(SELECT "
            + values.aggregate(kind)
            + " FROM "
            + inner.sql()
            + correlation(outer, inner)
            + ")",
        kind);
  }

  private String correlation(Source outer, Source inner) {
    return choices.below(4) == 0
        ? ""
        : " WHERE " + link(outer, inner, choices.of(" = ", " = ", " > ", " <=> "));
  }

  /** A WITH query that is read twice. */
  private Source reused(Source input) {
    String name = "w" + aliases++;
    Source definition = select("", input.columns(), " FROM " + input.sql());
    Source first = filtered(name, definition.columns());
    Source second = filtered(name, definition.columns());
    Source body = choices.oneIn(3) ? setOperation(first, second) : join(first, second);
    return new Source(
        "(WITH %s AS (SELECT * FROM %s) SELECT * FROM %s) q%d"
            .formatted(name, definition.sql(), body.sql(), aliases++),
        body.columns());
  }

  private Source filtered(String name, List<Value> columns) {
    String filter =
        choices.oneIn(2) ? " WHERE " + new RandomValues(choices, columns).of(Kind.BOOLEAN, 1) : "";
    return select("", columns, " FROM " + name + filter);
  }

  private Source lateral(Source outer, Source inner) {
    RandomValues values = new RandomValues(choices, inner.columns());
    String from = " FROM " + inner.sql() + correlation(outer, inner);
    Kind kind = values.kind();
    Source right =
        choices.oneIn(2)
            ? select("", List.of(new Value(values.aggregate(kind), kind)), from)
            : select(choices.of("", "DISTINCT "), some(2, () -> values.any(1)), from);
    return select(
        "",
        both(some(3, () -> choices.of(outer.columns())), right.columns()),
        " FROM " + outer.sql() + choices.of(" ", " LEFT ") + "JOIN LATERAL " + right.sql());
  }

  private Source exploded(Source input, RandomValues values) {
    String alias = "q" + aliases++;
    return select(
        "",
        both(input.columns(), List.of(new Value(alias + ".e", Kind.INTEGER))),
        " FROM %s LATERAL VIEW %sexplode(%s) %s AS e"
            .formatted(input.sql(), choices.of("", "OUTER "), values.of(Kind.ARRAY, 1), alias));
  }

  private Source select(String modifier, List<Value> items, String rest) {
    String alias = "q" + aliases++;
    StringJoiner list = new StringJoiner(", ");
    List<Value> columns = new ArrayList<>();
    for (Value item : items) {
      String name = alias + "c" + columns.size();
      list.add(item.sql() + " AS " + name);
      columns.add(new Value(name, item.kind()));
    }
    return new Source("(SELECT " + modifier + list + rest + ") " + alias, columns);
  }

  private List<Value> some(int most, Supplier<Value> value) {
    return IntStream.rangeClosed(0, choices.below(most)).mapToObj(item -> value.get()).toList();
  }

  private static List<Value> both(List<Value> first, List<Value> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
