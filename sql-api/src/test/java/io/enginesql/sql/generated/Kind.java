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
      aggregate(#a, 0L, (p, q) -> p + q); array_position(#a, 1); CAST(#i AS SMALLINT)
      (#i | #i); (#i ^ #i); (~ #i); shiftright(#i, 1); bit_count(#i); ascii(#s); octet_length(#s)
      locate(#s, #s, 2); levenshtein(#s, #s); find_in_set(#s, 'a,,1'); crc32(#s); month(#t)
      weekofyear(#t); dayofyear(#m); hour(#m); unix_date(#t); timestampdiff(DAY, #m, #m)
      xxhash64(#r, #n, #t) % 7; hash(#l, #b, #m) % 7; size(#l); get(#l, 0).x; array_min(#a)
      try_add(#i, 2147483647); try_multiply(#i, #i); try_cast(#i AS TINYINT); ceil(#n)
      try_element_at(map(1, #i, 2, #i), int(#i % 3)); regexp_count(#s, '[a ]')
      from_json(to_json(#r), 'x INT').x; width_bucket(#n, 0, 5, 4); (#i % 3); (#i + 1)""",
      "count(*); count(#s); sum(#i); count(DISTINCT #i); count(DISTINCT #d, #s); sum(DISTINCT #i);"
          + " count_if(#b); bit_or(#i); bit_xor(#i); count(DISTINCT #l); percentile_approx(#i, 0.5);"
          + " regr_count(#d, #i)"),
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
      array_contains(#a, #i); exists(#a, e -> e > 1); (#b AND #b); (#b OR #b)
      (#m <= #m); (#m = #t); (#l = #l); (#l > #l); (#r <=> #r); (#d <=> #d); (#n <= #d); (#i > 1)
      startswith(#s, #s); endswith(#s, #s); (#s ILIKE 'b%'); (#s LIKE ANY ('a_', '%1'))
      arrays_overlap(#a, #a); forall(#a, e -> e < #i); array_contains(#l, #r); (#i = 1)
      (#d IN (0.5D, double('NaN'))); (#n NOT BETWEEN 0 AND #n); try_cast(#s AS BOOLEAN)
      (#t IS DISTINCT FROM #t); ((#i, #s) < (#i, #s)); (NOT (#b AND #b)); (#i IS NOT NULL)""",
      "bool_and(#b); bool_or(#b)"),
  STRING(
      's',
      "STRING",
      "'a'; ''; 'ab'; 'B'; '1'; ' 2 '; 'é'; 'a long text with a b in it'; '2020-02-29'",
      """
      (#s || #s); upper(#s); lower(#s); trim(#s); substr(#s, #i % 9, 2); CAST(#i AS STRING)
      CAST(#n AS STRING); CAST(#t AS STRING); CAST(#a AS STRING); replace(#s, #s, #s); (#r).y
      concat_ws('-', #s, #s); lpad(#s, 3, #s); reverse(#s); left(#s, #i % 4); to_json(#r)
      regexp_replace(#s, '[ab]', 'x'); split_part(#s, ' ', 2); date_format(#t, 'yyyy-MM')
      initcap(#s); rpad(#s, 5, #s); ltrim(#s); btrim(#s, #s); right(#s, 2); repeat(#s, 2); hex(#s)
      translate(#s, 'ab', #s); substring_index(#s, ' ', int(#i % 3)); overlay(#s, #s, 2); md5(#s)
      base64(binary(#s)); regexp_extract(#s, '([a-z]+)', 1); soundex(#s); bin(#i); url_encode(#s)
      string(#d + 0D); string(#m); string(#l); string(#b); string(#m - #m); to_json(#l)
      array_join(#a, #s, '?'); format_number(#n, 1); get_json_object(to_json(#r), '$.y')
      string(map(1, #r, 2, #r)); try_element_at(#l, -1).y; get(split(#s, ' '), 1); to_csv(#r)""",
      "array_join(sort_array(collect_set(#s)), ','); array_join(sort_array(collect_list(#s)), '')"),
  DOUBLE(
      'd',
      "DOUBLE",
      "1.0D; 0.0D; 0.5D; -2.25D; 100.0D; double('NaN'); double('Infinity'); -0.0D",
      """
      (#d + #d); (#d - #i); (#d * 2); (#d / 4); abs(#d); (- #d); CAST(#i AS DOUBLE); rint(#d)
      nanvl(#d, #d); signum(#d); round(#d)
      rint(sqrt(abs(#d))); pow(#d % 4, 2); try_mod(#d, 2); rint(ln(#d)); rint(cos(#d) * 8)
      rint(double(#n)); (#d * (#i % 4)); bround(#d); rint(months_between(#m, #t)); sign(#n)""",
      "sum(#d); rint(avg(#d) * 4); rint(avg(#i) * 4); median(#i); sum(DISTINCT #d)"),
  DECIMAL(
      'n',
      "DECIMAL(9,2)",
      "1.00; 0.00; 2.50; -0.01; 12345.67; 3.00",
      """
      (#n + #n); (#n - #i); (#n * #n); try_divide(#n, #n); round(#n, 1); abs(#n); floor(#n)
      try_cast(#i AS DECIMAL(5,1)); try_cast(#n AS DECIMAL(30,10)); try_mod(#n, #n)
      bround(#n, 1); (- #n); (#n * 1.5); (#n / 3); ceil(#n, -1); pmod(#n, 2.5); (#n % 7)
      try_cast(#d AS DECIMAL(12,3)); try_cast(#s AS DECIMAL(4,1)); try_cast(#n AS DECIMAL(38,0))""",
      "sum(#n); avg(#n); sum(DISTINCT #n); avg(DISTINCT #n); try_sum(#n)"),
  DATE(
      't',
      "DATE",
      "DATE'2020-02-29'; DATE'1970-01-01'; DATE'1969-12-31'; DATE'2020-03-01'",
      """
      date_add(#t, int(#i % 99)); add_months(#t, 12); last_day(#t); trunc(#t, 'year'); date(#m)
      next_day(#t, 'Mon'); try_cast(#s AS DATE); (#t - INTERVAL 1 MONTH); trunc(#t, 'week')""",
      "min(#t)"),
  TIMESTAMP(
      'm',
      "TIMESTAMP",
      "TIMESTAMP'2020-02-29 00:00:00'; TIMESTAMP'1969-12-31 23:59:59.999999';"
          + " TIMESTAMP'2020-03-08 02:30:00.5'; TIMESTAMP'1970-01-01 00:00:00'",
      """
      timestamp(#t); date_trunc('hour', #m); (#m + INTERVAL 90 MINUTES); timestamp_seconds(#i % 99)
      timestampadd(MONTH, int(#i % 9), #m); from_utc_timestamp(#m, 'America/New_York')""",
      "max(#m)"),
  ARRAY(
      'a',
      "ARRAY<INT>",
      "array(1); array(1, 2); array(3, NULL, 1); slice(array(1), 1, 0); array(2, 2)",
      """
      array(int(#i % 9), 1); concat(#a, #a); sort_array(#a); array_distinct(#a); reverse(#a)
      filter(#a, e -> e > 1); transform(#a, e -> e + 1); array_union(#a, #a); slice(#a, 1, 2)
      array_except(#a, #a); array_intersect(#a, #a); array_remove(#a, 1); array_compact(#a); (#l).x
      array_append(#a, int(#i % 9)); array_insert(#a, 2, 5); array_sort(#a); flatten(array(#a, #a))
      sequence(1, int(#i % 4)); zip_with(#a, #a, (p, q) -> p - q); array_repeat(int(#i % 9), 2)
      transform(#a, (e, k) -> int(#i % 9) + k); map_values(map(1, int(#i % 9), 2, 3))""",
      "sort_array(collect_list(int(#i % 9)))"),
  STRUCT(
      'r',
      "STRUCT<x:INT,y:STRING>",
      "named_struct('x', 1, 'y', 'a'); named_struct('x', int(NULL), 'y', 'b');"
          + " named_struct('x', 2, 'y', string(NULL))",
      "named_struct('x', int(#i % 9), 'y', #s); get(#l, #i % 2); array_max(#l)",
      "max(#r)"),
  LIST_OF_STRUCTS(
      'l',
      "ARRAY<STRUCT<x:INT,y:STRING>>",
      "array(named_struct('x', 1, 'y', 'a')); slice(array(named_struct('x', 1, 'y', 'a')), 1, 0);"
          + " array(named_struct('x', int(NULL), 'y', 'b'), NULL, named_struct('x', 1, 'y', 'a'))",
      """
      array(#r, #r); concat(#l, #l); sort_array(#l, false); array_distinct(#l); array_except(#l, #l)
      filter(#l, e -> e.x > 0); transform(#a, e -> named_struct('x', e, 'y', #s))""",
      "sort_array(collect_list(#r)); sort_array(collect_set(#r))");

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
        "coalesce(#_, #_); if(#b, #_, #_); nullif(#_, #_); greatest(#_, #_); least(#_, #_);"
            + " CASE WHEN #b THEN #_ WHEN #b THEN #_ END; CASE #i WHEN 1 THEN #_ ELSE #_ END");
  }

  List<String> aggregates() {
    return split(aggregates + "; min(#_); max(#_)");
  }

  private List<String> split(String list) {
    return List.of(list.replace("#_", "#" + letter).split("; |\n"));
  }
}
