package io.enginesql.parser.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.enginesql.core.ParseException;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.parser.internal.expression.ColumnName;
import io.enginesql.parser.internal.expression.FunctionCall;
import io.enginesql.parser.internal.expression.OperatorCall;
import io.enginesql.parser.internal.expression.SimpleLiteral;
import io.enginesql.parser.internal.relation.Select;
import io.enginesql.parser.internal.relation.SetOperation;
import io.enginesql.parser.internal.relation.TableName;
import io.enginesql.parser.internal.relation.Where;
import io.enginesql.parser.internal.relation.With;
import io.enginesql.parser.internal.statement.ColumnDefinition;
import io.enginesql.parser.internal.statement.PartitionSpec;
import io.enginesql.parser.internal.statement.SessionCommand;
import io.enginesql.parser.internal.statement.ShowCommand;
import io.enginesql.parser.internal.statement.Statement;
import io.enginesql.parser.internal.statement.TableCommand;
import io.enginesql.parser.internal.tree.SyntaxNode;
import io.enginesql.types.DataType;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EngineParserTest {
  private final EngineParser parser = new EngineParser(SqlSettings.DEFAULTS);

  /** Operators and calls in prefix form, which shows how an expression was grouped. */
  private static String outline(SyntaxNode node) {
    if (node instanceof ColumnName column) {
      return String.join(".", column.parts);
    }
    if (node instanceof SimpleLiteral literal) {
      return literal.text;
    }
    String head = node.getClass().getSimpleName();
    if (node instanceof OperatorCall operation) {
      head = operation.operator;
    } else if (node instanceof FunctionCall call) {
      head = String.join(".", call.name);
    } else if (node instanceof SetOperation operation) {
      head = operation.kind.name();
    } else if (node instanceof TableName table) {
      return String.join(".", table.parts);
    }
    return head
        + node.children().stream()
            .map(EngineParserTest::outline)
            .collect(Collectors.joining(" ", "(", ")"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
      a + b * c - d             # -(+(a *(b c)) d)
      a | b ^ c & d << 1 + 2    # |(a ^(b &(c <<(d +(1 2)))))
      a >>> 1 > b >> 2          # >(>>>(a 1) >>(b 2))
      a or not b = c and d      # or(a and(not(=(b c)) d))
      a = b is not null         # isnotnull(=(a b))
      a != b                    # not(=(a b))
      - 1 - -a                  # -(-1 -(a))
      a not between 1 and 2 and b # and(not(between(a 1 2)) b)
      a like any ('x', 'y')     # QuantifiedLike(a x y)
      position('a' in (b))      # locate(a b)
      trim(leading 'x' from a)  # ltrim(x a)
      extract(year from d)      # extract(year d)
      datediff(day, a, b)       # timestampdiff(day a b)
      exists(a, x -> x)         # exists(a LambdaNode(x))
      t.from[0].b               # FieldAccess(Subscript(t.from 0))
      end + order - case        # -(+(end order) case)
      """)
  void groupsExpressions(String sql, String expected) {
    assertThat(outline(parser.expression(sql))).isEqualTo(expected);
  }

  @Test
  void intersectBindsMoreTightlyThanUnion() {
    assertThat(outline(parser.query("table a union table b intersect table c minus table d")))
        .isEqualTo("EXCEPT(UNION(a INTERSECT(b c)) d)");
  }

  @Test
  void readsEscapesAndJoinsAdjacentStrings() {
    assertThat(outline(parser.expression("'it''s' \"\\t\\u00e9\\101\\%\" r'\\n'")))
        .isEqualTo("it's\téA\\%\\n");
  }

  @Test
  void numbersPositionalParametersInTextOrder() {
    Select select = (Select) parser.query("select ? from t where ? having ?");
    assertThat(List.of(select.items.get(0), ((Where) select.from).condition, select.having))
        .extracting("index")
        .containsExactly(0, 1, 2);
  }

  @Test
  void readsTypesAndSchemas() {
    assertThat(
            parser
                .dataType("map<string, array<struct<`a b`: dec(5), c interval day to hour>>>")
                .catalogString())
        .isEqualTo("map<string,array<struct<a b:decimal(5,0),c:interval day to hour>>>");
    assertThat(DataType.fromDDL("from int not null, b string comment 'x'").sql())
        .isEqualTo("STRUCT<from: INT NOT NULL, b: STRING COMMENT 'x'>");
    assertThat(parser.multipartIdentifier("db.`a.``b`")).containsExactly("db", "a.`b");
  }

  @Test
  void identifierClauseTakesOnlyAName() {
    Statement drop = parser.statement("drop table identifier(:db || '.t')", Map.of("db", "sales"));
    assertThat(drop).isEqualTo(new TableCommand.Drop(List.of("sales", "t"), false, false, false));
    assertThatThrownBy(
            () -> parser.statement("table identifier(:t)", Map.of("t", "a union table b")))
        .hasMessageContaining("[PARSE_SYNTAX_ERROR]");
  }

  @Test
  void splitsScriptsOutsideStringsAndComments() {
    assertThat(EngineParser.split("select ';' /* ; /* ; */ */ a;;\n-- ;\nselect `;`\n"))
        .containsExactly(
            new EngineParser.ScriptStatement("select ';' /* ; /* ; */ */ a", 1),
            new EngineParser.ScriptStatement("select `;`", 3));
    assertThat(EngineParser.split("select 1; /* open")).hasSize(2);
  }

  @Test
  void buildsCommands() {
    TableCommand.Create create =
        (TableCommand.Create)
            parser.statement(
                "create table t (a int default 1 + 2) using csv options (sep '|', x.y = true) partitioned by (p date)");
    assertThat(create.columns()).extracting(ColumnDefinition::name).containsExactly("a", "p");
    assertThat(create.columns().get(0).defaultValue().text()).isEqualTo("1 + 2");
    assertThat(create.clauses().options()).isEqualTo(Map.of("sep", "|", "x.y", "true"));

    TableCommand.Insert insert =
        (TableCommand.Insert)
            parser.statement(
                "with q as (select 1) insert overwrite t partition (p = date '2020-01-02', r) (a) table q");
    assertThat(insert.partition().entries())
        .containsExactly(
            new PartitionSpec.Entry("p", false, "2020-01-02"),
            new PartitionSpec.Entry("r", true, null));
    assertThat(insert.query()).isInstanceOf(With.class);

    assertThat(parser.statement("set a.b = it's 5%;"))
        .isEqualTo(new SessionCommand.SetSetting("a.b", "it's 5%"));
    assertThat(parser.statement("add jars /a/b.jar 'c d.jar'"))
        .isEqualTo(new SessionCommand.AddResources("JAR", List.of("/a/b.jar", "c d.jar")));
    assertThat(parser.statement("desc function <=>"))
        .isEqualTo(new ShowCommand.DescribeFunction(List.of("<=>"), false));
  }

  @Test
  void showsThePlaceOfAMistake() {
    assertThatThrownBy(() -> parser.statement("select a\nfrom t where a + * 2 b"))
        .isInstanceOf(ParseException.class)
        .hasMessage(
            """
        [PARSE_SYNTAX_ERROR] Did not expect '2' here.
        At line 2, column 20:
        from t where a + * 2 b
                           ^""");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
      select a, from t                    # TRAILING_COMMA_IN_SELECT
      select * from a left                # PARSE_SYNTAX_ERROR
      select * from a b where             # PARSE_SYNTAX_ERROR
      select 1 > > 2                      # PARSE_SYNTAX_ERROR
      select 'a                           # PARSE_SYNTAX_ERROR
      select 1; select 2                  # PARSE_SYNTAX_ERROR
      select f(a from b)                  # PARSE_SYNTAX_ERROR
      select * from (insert into t table u) # PARSE_SYNTAX_ERROR
      select 1 /* /* */                   # UNCLOSED_BRACKETED_COMMENT
      ;                                   # PARSE_EMPTY_STATEMENT
      select 1::varchar                   # DATATYPE_MISSING_SIZE
      select 1::number                    # UNSUPPORTED_DATATYPE
      from t |> select a                  # UNSUPPORTED_FEATURE
      select * from f(table(t))           # UNSUPPORTED_FEATURE
      with a as (table t), A as (table t) table a # DUPLICATED_CTE_NAMES
      create table t (a int) comment 'x' comment 'y' # DUPLICATE_CLAUSES
      """)
  void refuses(String sql, String condition) {
    assertThatThrownBy(() -> parser.statement(sql)).hasMessageStartingWith("[" + condition + "]");
  }

  @Test
  void refusesWhatIsTooDeepForTheStack() {
    assertThatThrownBy(() -> parser.expression("not ".repeat(200_000) + "a"))
        .hasMessageStartingWith("[FAILED_TO_PARSE_TOO_COMPLEX]");
  }
}
