package io.enginesql.planner.internal.binder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.eval.EvaluationContext;
import io.enginesql.parser.internal.EngineParser;
import io.enginesql.parser.internal.expression.FunctionCall;
import io.enginesql.parser.internal.expression.OperatorCall;
import io.enginesql.parser.internal.relation.JoinNode;
import io.enginesql.parser.internal.relation.Select;
import io.enginesql.parser.internal.relation.Where;
import io.enginesql.parser.internal.statement.FunctionCommand;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.planner.internal.algebra.Algebra;
import io.enginesql.planner.internal.binder.bound.Attribute;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.planner.internal.binder.bound.BoundRelation;
import io.enginesql.planner.internal.binder.bound.BoundValue;
import io.enginesql.planner.internal.binder.bound.Lookup;
import io.enginesql.planner.internal.binder.bound.Routine;
import io.enginesql.types.DataTypes;
import io.enginesql.udf.spi.Expression;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What only a caller of the binder can do. The language itself is tested in SQL files. */
class BinderTest {
  private final EngineParser parser = new EngineParser(SqlSettings.DEFAULTS);
  private final Map<String, Routine> functions = new HashMap<>();
  private final Lookup lookup =
      new Lookup() {
        @Override
        public Optional<BoundQuery> relation(List<String> name, Map<String, String> options) {
          return Optional.empty();
        }

        @Override
        public Optional<Routine> function(List<String> name) {
          return Optional.ofNullable(functions.get(name.get(0)));
        }

        @Override
        public Collection<String> relationNames() {
          return List.of("staff");
        }
      };
  private final Binder binder = new Binder(new Algebra(), lookup, SqlSettings.DEFAULTS);
  private final BoundQuery people = bind("values (1, 'Ann', 2), (2, 'Bo', null) t(id, name, boss)");

  private BoundQuery bind(String sql) {
    return binder.bind(parser.query(sql));
  }

  private BoundQuery select(BoundQuery input, ExpressionNode... items) {
    return binder.bind(Select.of(new BoundRelation(input), List.of(items)));
  }

  private BoundQuery where(BoundQuery input, ExpressionNode condition) {
    return binder.bind(new Where(new BoundRelation(input), condition, null));
  }

  private BoundQuery join(BoundQuery left, BoundQuery right, ExpressionNode condition) {
    return binder.bind(
        new JoinNode(
            new BoundRelation(left),
            new BoundRelation(right),
            JoinNode.Kind.LEFT,
            condition,
            List.of(),
            false,
            false,
            null));
  }

  private Routine.Sql define(String sql) {
    FunctionCommand.CreateFromSql create = (FunctionCommand.CreateFromSql) parser.statement(sql);
    String name = create.header().name().get(0);
    Routine.Sql function =
        new Routine.Sql(
            name,
            create.parameters(),
            create.returnType(),
            create.body(),
            lookup,
            SqlSettings.DEFAULTS);
    functions.put(name, function);
    return function;
  }

  @Test
  void filterReachesColumnsThatEarlierStepsDropped() {
    BoundQuery names =
        select(
            select(people, parser.expression("name"), parser.expression("boss")),
            parser.expression("name"));
    BoundQuery filtered =
        where(
            where(names, parser.expression("id > 1")), OperatorCall.of("isnull", people.column(2)));
    assertThat(filtered.schema().fieldNames()).containsExactly("name");
    assertThat(filtered.relation().columns()).hasSize(1);
    assertThat(filtered.relation().isCorrelated()).isFalse();
  }

  @Test
  void anAliasHidesWhatIsBelowIt() {
    BoundQuery names = select(people, parser.expression("name")).named(List.of("n"));
    assertThatThrownBy(() -> where(names, parser.expression("id > 1")))
        .hasMessageStartingWith("[UNRESOLVED_COLUMN");
    assertThatThrownBy(() -> select(names, people.column(0)))
        .hasMessageStartingWith("[MISSING_ATTRIBUTES");
  }

  @Test
  void aColumnOfASelfJoinIsThatOfItsOwnSide() {
    BoundQuery bosses = where(people, parser.expression("boss is null"));
    BoundQuery joined =
        join(people, bosses, OperatorCall.of("=", people.column(2), bosses.column(0)));
    BoundQuery pair = select(joined, people.column(1), bosses.column(1));
    assertThat(pair.attributes())
        .extracting(Attribute::column)
        .containsExactly(joined.attributes().get(1).column(), joined.attributes().get(4).column());
  }

  @Test
  void aQueryJoinedToItselfHasAmbiguousColumnsExceptInAnEquality() {
    BoundQuery joined =
        join(people, people, OperatorCall.of("=", people.column(0), people.column(0)));
    assertThat(joined.attributes()).hasSize(6);
    assertThatThrownBy(() -> select(joined, people.column(1)))
        .hasMessageStartingWith("[AMBIGUOUS_COLUMN_REFERENCE]");
  }

  @Test
  void parametersAreValuesAndNeverPositionsOrColumns() {
    Binder given =
        binder.withParameters(
            Map.of(
                "n", new BoundValue(Expression.Literal.of(7), "7"), "c", parser.expression("id")),
            List.of(parser.expression("'x'")));
    assertThat(
            given
                .bind(parser.query("select ? a from range(1) order by :n limit :n"))
                .schema()
                .toDDL())
        .isEqualTo("a STRING NOT NULL");
    assertThatThrownBy(() -> given.bind(parser.query("select :c from range(1)")))
        .hasMessageStartingWith("[UNRESOLVED_COLUMN");
    assertThatThrownBy(() -> given.bind(parser.query("select ?, ?")))
        .hasMessageStartingWith("[UNBOUND_SQL_PARAMETER]");
  }

  @Test
  void sqlFunctionsTakeDefaultsAndNamedArguments() {
    assertThat(
            binder.resultType(
                define(
                    "create function scale(x int, factor long default 10) return x * scale.factor")))
        .isEqualTo(DataTypes.LongType);
    assertThat(
            binder.constant(parser.expression("scale(2) + scale(factor => 100, x => '3')")).value())
        .isEqualTo(320L);
    assertThatThrownBy(() -> bind("select scale(1, factr => 2)"))
        .hasMessageContaining("Did you mean `factor`?");
    assertThatThrownBy(() -> bind("select scale()")).hasMessageStartingWith("[WRONG_NUM_ARGS");
  }

  @Test
  void aRandomArgumentOfASqlFunctionIsComputedOnce() {
    define("create function zero(x double) return x - x");
    assertThat(
            EvaluationContext.now()
                .fold(binder.bind(FunctionCall.of("zero", FunctionCall.of("rand")), people))
                .value())
        .isEqualTo(0.0);
  }

  @Test
  void sqlTableFunctionsHaveTheirDeclaredColumns() {
    define(
        "create function upto(n int) returns table (i int) return select id from range(9) where id < n");
    BoundQuery query = bind("select upto.i from range(3) r, lateral upto(r.id)");
    assertThat(query.schema().catalogString()).isEqualTo("struct<i:int>");
    assertThat(query.relation().isCorrelated()).isFalse();
    assertThatThrownBy(() -> bind("select upto(1)"))
        .hasMessageStartingWith("[NOT_A_SCALAR_FUNCTION]");
  }

  @Test
  void suggestsNamesAndShowsThePlace() {
    assertThatThrownBy(() -> bind("select 1,\n  nmae from values ('a') t(name)"))
        .hasMessage(
            """
        [UNRESOLVED_COLUMN.WITH_SUGGESTION] There is no column `nmae`. Did you mean `name`?
        At line 2, column 3:
          nmae from values ('a') t(name)
          ^""");
    assertThatThrownBy(() -> bind("table staf")).hasMessageContaining("Did you mean `staff`?");
  }

  @Test
  void bindsLongChainsOfUnionsAndConditions() {
    assertThat(bind("select 1 a" + " union all select 2L".repeat(3000)).schema().catalogString())
        .isEqualTo("struct<a:bigint>");
    assertThat(
            bind("select id from range(1) where id = 0" + " or id = 1".repeat(5000)).attributes())
        .hasSize(1);
  }
}
