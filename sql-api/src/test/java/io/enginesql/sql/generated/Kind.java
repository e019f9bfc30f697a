package io.enginesql.sql.generated;

import java.util.List;
import java.util.stream.Stream;

/**
 * A type of generated value, with its literals and the expressions that give it. In a template,
 * {@code #} and a letter stand for a value of that kind. Doubles are multiples of a power of two,
 * so that their sums do not depend on the order of rows.
 */
enum Kind {
  INTEGER(
      'i',
      "INT",
      "1; 0; 2; 3; -1; 7; -40; 100",
      """
      (#i + #i); (#i - #i); (#i * #i); try_mod(#i, #i); abs(#i); (- #i); length(#s); year(#t)
      try_cast(#s AS INT); try_cast(#d AS INT); try_cast(#n AS INT); CAST(#b AS INT); size(#a)
      try_element_at(#a, 1); get(#a, #i); array_max(#a); (#r).x; datediff(#t, #t); instr(#s, #s)
      (#i & #i); hash(#s, #i) % 5; dayofweek(#t); (#i + 3000000000); pmod(#i, 3); (#i DIV 2)
      aggregate(#a, 0L, (p, q) -> p + q); array_position(#a, 1); CAST(#i AS SMALLINT)""",
      "count(*); count(#s); sum(#i); count(DISTINCT #i); count(DISTINCT #d, #s); sum(DISTINCT #i);"
          + " count_if(#b); bit_or(#i)"),
  BOOLEAN(
      'b',
      "BOOLEAN",
      "true; false",
      """
      (#i = #i); (#i < #i); (#b AND #b); (#b OR #b); (NOT #b); (#s = #s); (#s >= #s); (#d <= #d)
      (#d = #d); (#n > #n); (#n = #i); (#d > #i); (#t < #t); (#i <=> #i); (#i <> #i); (#a = #a)
      (#a < #a); (#r = #r); (#i IS NULL); (#s IS NOT NULL); (#b IS NOT TRUE); isnan(#d)
      (#i IN (#i, 1, 2)); (#i NOT IN (0, 3)); (#s IN ('a', NULL)); (#i BETWEEN #i AND #i)
      (#s LIKE 'a%'); (#s LIKE '%_b%'); (#s RLIKE '^[a1]'); contains(#s, #s); (#b = #b)
      array_contains(#a, #i); exists(#a, e -> e > 1); (#b AND #b); (#b OR #b)""",
      "bool_and(#b); bool_or(#b)"),
  STRING(
      's',
      "STRING",
      "'a'; ''; 'ab'; 'B'; '1'; ' 2 '; 'é'; 'a long text with a b in it'; '2020-02-29'",
      """
      (#s || #s); upper(#s); lower(#s); trim(#s); substr(#s, #i % 9, 2); CAST(#i AS STRING)
      CAST(#n AS STRING); CAST(#t AS STRING); CAST(#a AS STRING); replace(#s, #s, #s); (#r).y
      concat_ws('-', #s, #s); lpad(#s, 3, #s); reverse(#s); left(#s, #i % 4); to_json(#r)
      regexp_replace(#s, '[ab]', 'x'); split_part(#s, ' ', 2); date_format(#t, 'yyyy-MM')""",
      "array_join(sort_array(collect_set(#s)), ',')"),
  DOUBLE(
      'd',
      "DOUBLE",
      "1.0D; 0.0D; 0.5D; -2.25D; 100.0D; double('NaN'); double('Infinity'); -0.0D",
      """
      (#d + #d); (#d - #i); (#d * 2); (#d / 4); abs(#d); (- #d); CAST(#i AS DOUBLE); rint(#d)
      nanvl(#d, #d); signum(#d); round(#d)""",
      "sum(#d); rint(avg(#d) * 4); rint(avg(#i) * 4)"),
  DECIMAL(
      'n',
      "DECIMAL(9,2)",
      "1.00; 0.00; 2.50; -0.01; 12345.67; 3.00",
      """
      (#n + #n); (#n - #i); (#n * #n); try_divide(#n, #n); round(#n, 1); abs(#n); floor(#n)
      try_cast(#i AS DECIMAL(5,1)); try_cast(#n AS DECIMAL(30,10)); try_mod(#n, #n)""",
      "sum(#n); avg(#n); sum(DISTINCT #n)"),
  DATE(
      't',
      "DATE",
      "DATE'2020-02-29'; DATE'1970-01-01'; DATE'1969-12-31'; DATE'2020-03-01'",
      "date_add(#t, int(#i % 99)); add_months(#t, 12); last_day(#t); trunc(#t, 'year')",
      "min(#t)"),
  ARRAY(
      'a',
      "ARRAY<INT>",
      "array(1); array(1, 2); array(3, NULL, 1); slice(array(1), 1, 0); array(2, 2)",
      """
      array(int(#i % 9), 1); concat(#a, #a); sort_array(#a); array_distinct(#a); reverse(#a)
      filter(#a, e -> e > 1); transform(#a, e -> e + 1); array_union(#a, #a); slice(#a, 1, 2)""",
      "sort_array(collect_list(int(#i % 9)))"),
  STRUCT(
      'r',
      "STRUCT<x:INT,y:STRING>",
      "named_struct('x', 1, 'y', 'a'); named_struct('x', int(NULL), 'y', 'b');"
          + " named_struct('x', 2, 'y', string(NULL))",
      "named_struct('x', int(#i % 9), 'y', #s)",
      "max(#r)");

  final char letter;
  final String type;
  private final String literals;
  private final String templates;
  private final String aggregates;

  Kind(char letter, String type, String literals, String templates, String aggregates) {
    this.letter = letter;
    this.type = type;
    this.literals = literals;
    this.templates = templates;
    this.aggregates = aggregates;
  }

  static Kind of(char letter) {
    return Stream.of(values()).filter(kind -> kind.letter == letter).findFirst().orElseThrow();
  }

  List<String> literals() {
    return split(literals);
  }

  List<String> templates() {
    return split(templates);
  }

  /** Expressions that take and give any kind. */
  List<String> conditionals() {
    return split(
        "coalesce(#_, #_); if(#b, #_, #_); nullif(#_, #_); greatest(#_, #_);"
            + " CASE WHEN #b THEN #_ WHEN #b THEN #_ END; CASE #i WHEN 1 THEN #_ ELSE #_ END");
  }

  List<String> aggregates() {
    return split(aggregates + "; min(#_); max(#_)");
  }

  private List<String> split(String list) {
    return List.of(list.replace("#_", "#" + letter).split("; |\n"));
  }
}
