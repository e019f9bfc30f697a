package io.enginesql.planner.internal.algebra;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import io.enginesql.connector.Table;
import io.enginesql.connector.internal.MemoryTable;
import io.enginesql.core.error.SqlException;
import io.enginesql.core.internal.Lists;
import io.enginesql.function.internal.eval.EvaluationContext;
import io.enginesql.planner.internal.rel.CalciteContext;
import io.enginesql.planner.internal.rel.MapperRel;
import io.enginesql.planner.internal.rel.RecursionRel;
import io.enginesql.planner.internal.rel.Rels;
import io.enginesql.planner.internal.rel.ScanRel;
import io.enginesql.planner.internal.rel.StepRel;
import io.enginesql.planner.internal.step.JoinKind;
import io.enginesql.planner.internal.step.PartitionMapper;
import io.enginesql.planner.internal.step.Recursion;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.planner.internal.step.WindowCall;
import io.enginesql.planner.internal.step.WorkTable;
import io.enginesql.rdd.internal.backend.Cancellation;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.AggregateCall;
import io.enginesql.udf.spi.Comparison;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Column;
import io.enginesql.udf.spi.Expression.Placeholder;
import io.enginesql.vector.Batch;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.apache.calcite.plan.RelOptCluster;
import org.apache.calcite.rel.RelNode;

/**
 * Builds relations from expressions whose columns are unique ids. One serves a whole session, from
 * any thread.
 *
 * <p>A column that is not in an operator's input is taken to belong to an enclosing query.
 * Sub-queries may stand in any expression that is passed in. Types must be coerced already.
 */
public final class Algebra {
  // Made on first use, so that opening a session does not wait for Calcite's classes.
  private final Supplier<RelOptCluster> cluster = Suppliers.memoize(CalciteContext::create);
  private final AtomicLong nextId = new AtomicLong();

  public Column newColumn(DataType type, boolean nullable) {
    return new Column(newId(), type, nullable);
  }

  // Starting again from 0 could confuse a new column with one of a Dataset that is still in use.
  private int newId() {
    // Every step of binding names columns.
    Cancellation.check();
    long id = nextId.getAndIncrement();
    if (id > Integer.MAX_VALUE) {
      throw new SqlException(
          "SESSION_EXHAUSTED", "This session has named two billion columns. Start a new one.");
    }
    return (int) id;
  }

  public Column newColumn(Expression like) {
    return newColumn(like.type(), like.nullable());
  }

  /** The table's columns and then its hidden ones, with CHAR and VARCHAR as STRING. */
  public Relation scan(Table table) {
    StructField[] fields = table.allColumns().fields();
    List<Column> columns =
        Lists.map(
            List.of(fields),
            field -> newColumn(Types.withoutLengthLimits(field.dataType()), field.nullable()));
    return new Relation(new ScanRel(cluster.get(), table, Lists.range(0, fields.length)), columns);
  }

  /** One row without columns. */
  public Relation oneRow() {
    return scan(new MemoryTable("one row", new StructType(), Batch.ONE_ROW));
  }

  /** At least one row of expressions, with one type in each column. */
  public Relation values(List<List<Expression>> rows) {
    boolean fixed = rows.stream().flatMap(List::stream).allMatch(Plans::isSameInEveryQuery);
    if (!fixed) {
      return unionAll(Lists.map(rows, row -> project(oneRow(), row)));
    }
    EvaluationContext context = EvaluationContext.now();
    StructField[] fields = new StructField[rows.get(0).size()];
    for (int i = 0; i < fields.length; i++) {
      int column = i;
      boolean nullable = rows.stream().anyMatch(row -> row.get(column).nullable());
      fields[i] = DataTypes.createStructField("col" + (i + 1), rows.get(0).get(i).type(), nullable);
    }
    return scan(
        MemoryTable.of(
            "values",
            new StructType(fields),
            Lists.map(rows, row -> Lists.map(row, value -> context.fold(value).value()))));
  }

  /** The same rows under new ids, as each use of a view or a common table expression needs. */
  public Relation fresh(Relation relation) {
    return new Relation(relation.node(), Lists.map(relation.columns(), this::newColumn));
  }

  public Relation filter(Relation input, Expression condition) {
    return new Subqueries(this).filter(input, condition);
  }

  /**
   * A column of the input keeps its id the first time that it is listed; all others get new ones.
   */
  public Relation project(Relation input, List<? extends Expression> expressions) {
    Map<Column, Expression> outputs = new LinkedHashMap<>();
    for (Expression expression : expressions) {
      Column kept =
          expression instanceof Column column && input.has(column.index())
              ? input.column(column.index())
              : null;
      outputs.put(
          kept == null || outputs.containsKey(kept) ? newColumn(expression) : kept, expression);
    }
    return project(input, outputs);
  }

  /** Computes the given columns, in the map's order. */
  public Relation project(Relation input, Map<Column, Expression> outputs) {
    Inputs inputs = new Inputs(this, input);
    List<Expression> values = Lists.map(List.copyOf(outputs.values()), inputs::resolve);
    return new Relation(Plans.project(inputs.node(), values), List.copyOf(outputs.keySet()));
  }

  /** The input's columns followed by the given ones. */
  public Relation extend(Relation input, Map<Column, Expression> added) {
    Map<Column, Expression> outputs = new LinkedHashMap<>();
    input.columns().forEach(column -> outputs.put(column, column));
    outputs.putAll(added);
    return project(input, outputs);
  }

  /** Like {@link #extend}, for values without sub-queries that may read the ones before them. */
  public Relation extendInTurn(Relation input, Map<Column, Expression> added) {
    return Definitions.add(this, input, added);
  }

  /** The columns of both, if both only compute columns of the same rows. */
  public Optional<Relation> zip(Relation left, Relation right) {
    List<Column> both = Lists.concat(left.columns(), right.columns());
    List<Integer> kept =
        Lists.range(0, both.size()).stream()
            .filter(i -> i < left.columns().size() || !left.has(both.get(i).index()))
            .toList();
    return Zip.of(left.node(), right.node())
        .map(node -> new Relation(Rels.select(node, kept), Lists.map(kept, both::get)));
  }

  /** An INNER, LEFT, FULL, SEMI or ANTI join of relations that share no id. */
  public Relation join(Relation left, Relation right, JoinKind kind, Expression condition) {
    return new Subqueries(this).join(left, right, kind, condition);
  }

  /** The left columns, then the right, for every right row. */
  public Relation rightJoin(Relation left, Relation right, Expression condition) {
    return project(
        join(right, left, JoinKind.LEFT, condition), Lists.concat(left.columns(), right.columns()));
  }

  /** An INNER, LEFT, SEMI or ANTI join whose right side may read the columns of the left. */
  public Relation lateralJoin(Relation left, Relation right, JoinKind kind, Expression condition) {
    return new Subqueries(this).lateralJoin(left, right, kind, condition);
  }

  /**
   * The keys, then the aggregates, in their maps' order. A key may reuse the id of the column that
   * it is.
   */
  public Relation aggregate(
      Relation input, Map<Column, Expression> keys, Map<Column, AggregateCall> calls) {
    Inputs inputs = new Inputs(this, input);
    List<Expression> keyValues =
        Lists.map(
            List.copyOf(keys.values()), key -> KeyNormalization.of(inputs.resolveStable(key)));
    List<AggregateCall> resolved = new ArrayList<>();
    for (AggregateCall call : calls.values()) {
      resolved.add(
          Plans.guardArguments(call)
              .mapExpressions(
                  value ->
                      call.distinct()
                          ? KeyNormalization.of(inputs.resolveStable(value))
                          : inputs.resolveStable(value)));
    }
    return new Relation(
        Rels.aggregate(inputs.node(), keyValues, resolved),
        Lists.concat(List.copyOf(keys.keySet()), List.copyOf(calls.keySet())));
  }

  public Relation distinct(Relation input) {
    Map<Column, Expression> keys = new LinkedHashMap<>();
    input.columns().forEach(column -> keys.put(column, column));
    // Without keys an aggregate has a row even if its input has none.
    return keys.isEmpty() ? apply(input, new Step.Limit(0, 1)) : aggregate(input, keys, Map.of());
  }

  /** Applies a step that adds no column, or whose added columns may have any ids. */
  public Relation apply(Relation input, Step step) {
    return apply(input, step, Lists.map(step.addedTypes(), type -> newColumn(type, true)));
  }

  /** The input's columns followed by those that the step adds, under the given ids. */
  public Relation apply(Relation input, Step step, List<Column> added) {
    Inputs inputs = new Inputs(this, input);
    Step resolved = step.mapExpressions(inputs::resolveStable);
    RelNode node = new StepRel(inputs.node(), resolved);
    List<Integer> kept =
        Lists.concat(
            Lists.range(0, input.columns().size()),
            Lists.range(Rels.width(inputs.node()), Rels.width(node)));
    return new Relation(Rels.select(node, kept), Lists.concat(input.columns(), added));
  }

  /** Whatever the mapper makes of each partition, which must have the given types. */
  public Relation mapPartitions(Relation input, PartitionMapper mapper, List<Column> outputs) {
    return new Relation(new MapperRel(input.node(), mapper, Expressions.types(outputs)), outputs);
  }

  /** The rows of all inputs, in new columns. */
  public Relation unionAll(List<Relation> inputs) {
    List<Column> columns = new ArrayList<>();
    for (Column first : inputs.get(0).columns()) {
      int position = columns.size();
      columns.add(
          newColumn(
              first.type(),
              inputs.stream().anyMatch(input -> input.columns().get(position).nullable())));
    }
    return new Relation(
        Rels.union(
            Lists.map(inputs, input -> Plans.relabel(input.node(), Expressions.types(columns)))),
        columns);
  }

  /** INTERSECT, in the left's columns. */
  public Relation intersect(Relation left, Relation right, boolean all) {
    return compareRows(left, right, JoinKind.SEMI, all);
  }

  /** EXCEPT, in the left's columns. */
  public Relation except(Relation left, Relation right, boolean all) {
    return compareRows(left, right, JoinKind.ANTI, all);
  }

  /** The table that the recursive part of a query with this anchor scans. */
  public WorkTable workTable(Relation anchor) {
    StructType schema = new StructType();
    for (Column column : anchor.columns()) {
      schema = schema.add("c" + schema.size(), column.type());
    }
    return new WorkTable(newId(), schema);
  }

  /**
   * A recursive query, in new columns. The round has the anchor's types and scans the work table.
   */
  public Relation recursion(Relation anchor, Relation round, Recursion recursion) {
    RelNode node =
        new RecursionRel(
            anchor.node(),
            Plans.relabel(round.node(), Expressions.types(anchor.columns())),
            recursion);
    return new Relation(
        node, Lists.map(anchor.columns(), column -> newColumn(column.type(), true)));
  }

  /**
   * The only value of a query with one column: null if it has no row, and an error if it has more
   * than one.
   */
  public Expression scalar(Relation query) {
    return new Placeholder(
        new Subquery(Subquery.Kind.SCALAR, query, List.of()),
        List.of(),
        query.columns().get(0).type(),
        true);
  }

  public Expression exists(Relation query) {
    return new Placeholder(
        new Subquery(Subquery.Kind.EXISTS, query, List.of()),
        List.of(),
        DataTypes.BooleanType,
        false);
  }

  /** Whether the values, which have the types of the query's columns, are one of its rows. */
  public Expression in(List<Expression> values, Relation query) {
    boolean nullable =
        Expressions.anyNullable(values) || query.columns().stream().anyMatch(Column::nullable);
    return new Placeholder(
        new Subquery(Subquery.Kind.IN, query, List.of()), values, DataTypes.BooleanType, nullable);
  }

  /**
   * A sub-query that reads the given values under the ids of the parameters. The values become its
   * last children, so they can be rewritten like any other part of an expression.
   */
  public Expression withParameters(
      Expression subquery, List<Column> parameters, List<Expression> values) {
    Subquery plain = requireNonNull(Subquery.of(subquery));
    return new Placeholder(
        new Subquery(plain.kind(), plain.query(), parameters),
        Lists.concat(subquery.children(), values),
        subquery.type(),
        subquery.nullable());
  }

  /** The ids of the columns that an expression reads, also from within its sub-queries. */
  public static Set<Integer> referencedIds(Expression expression) {
    return Subquery.referencedIds(expression);
  }

  public static boolean isSubquery(Expression expression) {
    return Subquery.of(expression) != null;
  }

  /**
   * Keeps the left rows that do, or do not, equal a right row. With ALL, the nth copy of a row is
   * paired with the nth.
   */
  private Relation compareRows(Relation left, Relation right, JoinKind kind, boolean all) {
    Relation first = all ? numberCopies(left) : left;
    Relation second = all ? numberCopies(fresh(right)) : fresh(right);
    List<Expression> equalities = new ArrayList<>();
    for (int i = 0; i < first.columns().size(); i++) {
      equalities.add(
          new Expression.Compare(
              Comparison.NOT_DISTINCT, first.columns().get(i), second.columns().get(i)));
    }
    Relation kept = project(join(first, second, kind, Expressions.and(equalities)), left.columns());
    return all ? kept : distinct(kept);
  }

  private Relation numberCopies(Relation input) {
    return apply(
        input,
        new Step.Window(List.copyOf(input.columns()), List.of(), List.of(WindowCall.ROW_NUMBER)));
  }
}
