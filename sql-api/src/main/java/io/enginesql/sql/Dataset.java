package io.enginesql.sql;

import static io.enginesql.sql.internal.column.Columns.nodes;

import io.enginesql.annotation.Internal;
import io.enginesql.core.Row;
import io.enginesql.core.internal.Lists;
import io.enginesql.parser.internal.expression.ExistsQuery;
import io.enginesql.parser.internal.expression.GroupingSets;
import io.enginesql.parser.internal.expression.ScalarQuery;
import io.enginesql.parser.internal.expression.SortItem;
import io.enginesql.parser.internal.relation.AliasedRelation;
import io.enginesql.parser.internal.relation.LimitOffset;
import io.enginesql.parser.internal.relation.SetOperation;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.rdd.RDD;
import io.enginesql.rdd.Tuple2;
import io.enginesql.rdd.Tuple3;
import io.enginesql.rdd.Tuple4;
import io.enginesql.rdd.Tuple5;
import io.enginesql.rdd.function.FilterFunction;
import io.enginesql.rdd.function.FlatMapFunction;
import io.enginesql.rdd.function.ForeachFunction;
import io.enginesql.rdd.function.ForeachPartitionFunction;
import io.enginesql.rdd.function.MapFunction;
import io.enginesql.rdd.function.MapPartitionsFunction;
import io.enginesql.rdd.function.ReduceFunction;
import io.enginesql.rdd.storage.StorageLevel;
import io.enginesql.sql.execution.QueryExecution;
import io.enginesql.sql.internal.api.DatasetBase;
import io.enginesql.sql.internal.api.SqlInternals;
import io.enginesql.sql.internal.cache.QueryCache;
import io.enginesql.sql.internal.column.Calls;
import io.enginesql.sql.internal.column.ColumnList;
import io.enginesql.sql.internal.column.ColumnNames;
import io.enginesql.sql.internal.column.Columns;
import io.enginesql.sql.internal.encoder.ObjectEncoder;
import io.enginesql.sql.internal.encoder.RowCodec;
import io.enginesql.sql.internal.frame.Combinations;
import io.enginesql.sql.internal.frame.Frame;
import io.enginesql.sql.internal.frame.Inspection;
import io.enginesql.sql.internal.frame.Projections;
import io.enginesql.sql.internal.frame.Reshaping;
import io.enginesql.sql.internal.frame.RowChoices;
import io.enginesql.sql.internal.frame.Summaries;
import io.enginesql.sql.internal.frame.TextTable;
import io.enginesql.sql.internal.names.TemporaryViews;
import io.enginesql.sql.internal.observe.PlannedQuery;
import io.enginesql.sql.internal.observe.Probe;
import io.enginesql.sql.internal.typed.Checkpoints;
import io.enginesql.sql.internal.typed.KeyedFrame;
import io.enginesql.sql.internal.typed.ObjectJoin;
import io.enginesql.sql.internal.typed.ObjectStep;
import io.enginesql.sql.internal.typed.TypedAggregate;
import io.enginesql.sql.internal.typed.TypedFrame;
import io.enginesql.types.Metadata;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A query that has been checked, and that runs each time its rows are asked for. Immutable. Each
 * row stands for an object of the type T; a {@code Dataset<Row>} is a DataFrame.
 */
public class Dataset<T> extends DatasetBase {
  private static final long serialVersionUID = 1;
  private static final int SHOWN_ROWS = 20;
  private static final int SHOWN_CHARACTERS = 20;

  private final EngineSession session;

  /** Null for a DataFrame, whose encoder follows from its schema. */
  private final @Nullable Encoder<T> encoder;

  @Internal
  protected Dataset(EngineSession session, Frame frame, @Nullable Encoder<T> encoder) {
    super(frame);
    this.session = session;
    this.encoder = encoder;
  }

  // What the Dataset is

  /** The session that made this Dataset, and that runs it. */
  public EngineSession sparkSession() {
    return session;
  }

  /** The session under the older entry point. */
  public SQLContext sqlContext() {
    return session.sqlContext();
  }

  /** What converts between the rows and their objects. */
  public Encoder<T> encoder() {
    return encoder != null ? encoder : new ObjectEncoder<>(new RowCodec(schema()));
  }

  /** The names and types of the columns. */
  public StructType schema() {
    return frame().schema();
  }

  /** The names of the columns. */
  public String[] columns() {
    return schema().fieldNames();
  }

  /** The name and the type of each column. */
  @SuppressWarnings("unchecked") // An array cannot be made with type arguments.
  public Tuple2<String, String>[] dtypes() {
    return (Tuple2<String, String>[])
        Stream.of(schema().fields())
            .map(field -> new Tuple2<>(field.name(), field.dataType().toString()))
            .toArray(Tuple2<?, ?>[]::new);
  }

  /** Prints the columns as a tree. */
  public void printSchema() {
    printSchema(Integer.MAX_VALUE);
  }

  /** Prints the columns as a tree of at most so many levels. */
  public void printSchema(int depth) {
    System.out.println(schema().treeString(depth));
  }

  /** Prints the physical plan. */
  public void explain() {
    explain(false);
  }

  /** Prints the physical plan, if extended with estimates. */
  public void explain(boolean extended) {
    explain(extended ? "extended" : "simple");
  }

  /**
   * Prints the physical plan in a mode of EXPLAIN: simple, extended, cost, formatted, codegen or
   * analyze.
   */
  public void explain(String mode) {
    System.out.println(new Inspection(frame()).explain(mode));
  }

  /** The query's plan, and its observed metrics. */
  public QueryExecution queryExecution() {
    return PlannedQuery.of(session, frame());
  }

  /** Whether all rows come from the driver's memory. */
  public boolean isLocal() {
    return new Inspection(frame()).isLocal();
  }

  /** Always false. */
  public boolean isStreaming() {
    return false;
  }

  /** The files that the query reads, as they are now. */
  public String[] inputFiles() {
    return new Inspection(frame()).files().toArray(new String[0]);
  }

  /** True only if both have the same plan, whatever their columns are named. */
  public boolean sameSemantics(Dataset<T> other) {
    return QueryCache.samePlan(frame().query(), other.frame().query());
  }

  /** A hash that is equal where {@link #sameSemantics} holds. */
  public int semanticHash() {
    return Types.fieldTypes(schema()).hashCode();
  }

  @Override
  public String toString() {
    return new Inspection(frame()).outline();
  }

  // Other views of the same rows

  /** The same rows as {@link Row}s. */
  public Dataset<Row> toDF() {
    return rows(frame());
  }

  /** The same rows under new column names. */
  public Dataset<Row> toDF(String... names) {
    return rows(frame().renamed(List.of(names)));
  }

  /**
   * The rows as objects. Fields are found by name, and their types may be wider than the columns'.
   */
  public <U> Dataset<U> as(Encoder<U> target) {
    ObjectEncoder.of(target).decoder(schema(), frame().settings());
    return objects(frame(), target);
  }

  /** Gives the Dataset a name by which its columns can be qualified. */
  public Dataset<T> as(String alias) {
    return same(frame().derive(new AliasedRelation(frame().node(), alias, List.of(), null)));
  }

  /** The same as {@link #as(String)}. */
  public Dataset<T> alias(String alias) {
    return as(alias);
  }

  /** The columns of a schema, found by name and cast to its types. */
  public Dataset<Row> to(StructType schema) {
    return rows(new Projections(frame()).to(schema));
  }

  /** Each row as a JSON object. */
  public Dataset<String> toJSON() {
    return select(functions.to_json(functions.struct(col("*"))).as("value")).as(Encoders.STRING());
  }

  /** The objects as an RDD. All stages but the last run now. */
  public RDD<T> rdd() {
    return typed().rdd();
  }

  /** The same as {@link #rdd}. */
  public RDD<T> javaRDD() {
    return rdd();
  }

  /** The same as {@link #rdd}. */
  public RDD<T> toJavaRDD() {
    return rdd();
  }

  /** Applies a function to this Dataset, so that it reads like a method in a chain. */
  public <U> Dataset<U> transform(Function<Dataset<T>, Dataset<U>> function) {
    return function.apply(this);
  }

  /** This query of one column and at most one row, as a value. */
  public Column scalar() {
    return Columns.of(new ScalarQuery(frame().node(), null));
  }

  /** Whether this query has a row. */
  public Column exists() {
    return Columns.of(new ExistsQuery(frame().node(), null));
  }

  // Columns

  /** A column of this very Dataset, which tells the sides of a join apart. */
  public Column col(String name) {
    return Columns.of(frame().column(name));
  }

  /** The same as {@link #col}. */
  public Column apply(String name) {
    return col(name);
  }

  /** The columns whose names match a regular expression in backticks. */
  public Column colRegex(String pattern) {
    return Columns.of(new Projections(frame()).matching(pattern));
  }

  /** A hidden column, such as {@code _metadata}. */
  public Column metadataColumn(String name) {
    return col(name);
  }

  /** Computes a column from each expression. Aggregates among them take in all rows. */
  public Dataset<Row> select(Column... columns) {
    return rows(frame().select(items(nodes(columns))));
  }

  /** Keeps the named columns, in this order. */
  public Dataset<Row> select(String name, String... more) {
    return rows(frame().select(ColumnNames.nodes(name, more)));
  }

  /** Selects one value as objects. */
  public <U> Dataset<U> select(TypedColumn<T, U> column) {
    Frame value = frame().select(items(List.of(column.node())));
    return rows(TypedFrame.spread(value, column.encoder())).as(column.encoder());
  }

  /** Selects the values as tuples. */
  public <A, B> Dataset<Tuple2<A, B>> select(TypedColumn<T, A> first, TypedColumn<T, B> second) {
    return tuples(first, second);
  }

  /** Selects the values as tuples. */
  public <A, B, C> Dataset<Tuple3<A, B, C>> select(
      TypedColumn<T, A> first, TypedColumn<T, B> second, TypedColumn<T, C> third) {
    return tuples(first, second, third);
  }

  /** Selects the values as tuples. */
  public <A, B, C, D> Dataset<Tuple4<A, B, C, D>> select(
      TypedColumn<T, A> first,
      TypedColumn<T, B> second,
      TypedColumn<T, C> third,
      TypedColumn<T, D> fourth) {
    return tuples(first, second, third, fourth);
  }

  /** Selects the values as tuples. */
  public <A, B, C, D, E> Dataset<Tuple5<A, B, C, D, E>> select(
      TypedColumn<T, A> first,
      TypedColumn<T, B> second,
      TypedColumn<T, C> third,
      TypedColumn<T, D> fourth,
      TypedColumn<T, E> fifth) {
    return tuples(first, second, third, fourth, fifth);
  }

  /** Selects expressions that are written in SQL. */
  public Dataset<Row> selectExpr(String... expressions) {
    return rows(
        frame().select(Lists.map(List.of(expressions), session.state().parser()::namedExpression)));
  }

  /** Replaces the column of that name, or else adds one. */
  public Dataset<Row> withColumn(String name, Column value) {
    return withColumns(Map.of(name, value));
  }

  /** Replaces or adds a column, with metadata. */
  public Dataset<Row> withColumn(String name, Column value, Metadata metadata) {
    return rows(new Projections(frame()).with(Map.of(name, value.node()), metadata));
  }

  /** Replaces or adds several columns at once. */
  public Dataset<Row> withColumns(Map<String, Column> values) {
    Map<String, ExpressionNode> items = new LinkedHashMap<>();
    values.forEach((name, value) -> items.put(name, value.node()));
    return rows(new Projections(frame()).with(items, null));
  }

  /** Replaces the metadata of a column. */
  public Dataset<Row> withMetadata(String name, Metadata metadata) {
    return withColumn(name, col(name), metadata);
  }

  /** Renames a column, if there is one of that name. */
  public Dataset<Row> withColumnRenamed(String name, String newName) {
    return withColumnsRenamed(Map.of(name, newName));
  }

  /** Renames columns in the map's order, and passes over names that none has. */
  public Dataset<Row> withColumnsRenamed(Map<String, String> newNames) {
    return rows(new Projections(frame()).rename(newNames));
  }

  /** Drops the columns of that name, if there are any. */
  public Dataset<Row> drop(String name) {
    return drop(new String[] {name});
  }

  /** Drops the columns of these names, if there are any. */
  public Dataset<Row> drop(String... names) {
    return rows(new Projections(frame()).dropNames(List.of(names)));
  }

  /** Drops what is given if it is a whole column, as of one side of a join. */
  public Dataset<Row> drop(Column column) {
    return drop(column, new Column[0]);
  }

  /** Drops what is given if it is a whole column, as of one side of a join. */
  public Dataset<Row> drop(Column column, Column... more) {
    return rows(new Projections(frame()).dropColumns(nodes(column, more)));
  }

  /** Adds a column {@code index} that counts the rows from 0. */
  public Dataset<Row> zipWithIndex() {
    return zipWithIndex("index");
  }

  /** Adds a column that counts the rows from 0, in their order. */
  public Dataset<Row> zipWithIndex(String name) {
    return rows(new RowChoices(frame()).zipWithIndex(name));
  }

  /** Turns each value column into a row with its name and its value. */
  public Dataset<Row> unpivot(
      Column[] kept, Column[] values, String nameColumn, String valueColumn) {
    return rows(
        new Reshaping(frame()).unpivot(nodes(kept), nodes(values), nameColumn, valueColumn));
  }

  /** Turns each column that is not kept into a row with its name and its value. */
  public Dataset<Row> unpivot(Column[] kept, String nameColumn, String valueColumn) {
    return rows(new Reshaping(frame()).unpivot(nodes(kept), null, nameColumn, valueColumn));
  }

  /** Another name for {@code unpivot}. */
  public Dataset<Row> melt(Column[] kept, Column[] values, String nameColumn, String valueColumn) {
    return unpivot(kept, values, nameColumn, valueColumn);
  }

  /** Another name for {@code unpivot}. */
  public Dataset<Row> melt(Column[] kept, String nameColumn, String valueColumn) {
    return unpivot(kept, nameColumn, valueColumn);
  }

  /** Swaps rows and columns; the values of the index name the new columns. Runs the query now. */
  public Dataset<Row> transpose(Column index) {
    return rows(new Reshaping(frame()).transpose(index.node()));
  }

  /** Transposes with the first column as the index. */
  public Dataset<Row> transpose() {
    return transpose(Columns.of(frame().column(0)));
  }

  // Rows

  /** Keeps the rows for which the condition is true. */
  public Dataset<T> filter(Column condition) {
    return same(frame().where(condition.node()));
  }

  /** Keeps the rows that meet a condition which is written in SQL. */
  public Dataset<T> filter(String condition) {
    return same(frame().where(session.state().parser().expression(condition)));
  }

  /** Keeps the objects that pass the test. */
  public Dataset<T> filter(FilterFunction<T> test) {
    return same(typed().filter(test));
  }

  /** The same as {@link #filter(Column)}. */
  public Dataset<T> where(Column condition) {
    return filter(condition);
  }

  /** The same as {@link #filter(String)}. */
  public Dataset<T> where(String condition) {
    return filter(condition);
  }

  /** Keeps the first rows. Which those are is certain only after a sort. */
  public Dataset<T> limit(int count) {
    return same(frame().limit(count));
  }

  /** Skips the first rows. */
  public Dataset<T> offset(int count) {
    return same(frame().derive(new LimitOffset(frame().node(), null, Calls.literal(count), null)));
  }

  /** Keeps one of each set of equal rows. */
  public Dataset<T> distinct() {
    return same(frame().distinct());
  }

  /** The same as {@link #distinct}. */
  public Dataset<T> dropDuplicates() {
    return distinct();
  }

  /** Keeps one row for each combination of these columns. */
  public Dataset<T> dropDuplicates(String[] names) {
    return same(new RowChoices(frame()).dropDuplicates(List.of(names)));
  }

  /** Keeps one row for each combination of these columns. */
  public Dataset<T> dropDuplicates(String name, String... more) {
    return same(new RowChoices(frame()).dropDuplicates(Lists.concat(List.of(name), List.of(more))));
  }

  /** Keeps each row with a probability. */
  public Dataset<T> sample(double fraction) {
    return sample(false, fraction);
  }

  /** Keeps each row with a probability. The same seed and partitions give the same rows. */
  public Dataset<T> sample(double fraction, long seed) {
    return sample(false, fraction, seed);
  }

  /** A random sample with a new seed. */
  public Dataset<T> sample(boolean withReplacement, double fraction) {
    return sample(withReplacement, fraction, ThreadLocalRandom.current().nextLong());
  }

  /** A random sample. With replacement, the fraction is how often a row is expected. */
  public Dataset<T> sample(boolean withReplacement, double fraction, long seed) {
    return same(new RowChoices(frame()).sample(withReplacement, fraction, seed));
  }

  /** Deals each row to one of several parts, by their weights. */
  public List<Dataset<T>> randomSplitAsList(double[] weights, long seed) {
    return Lists.map(new RowChoices(frame()).randomSplit(weights, seed), this::same);
  }

  /** Like {@link #randomSplitAsList}, as an array. */
  @SuppressWarnings("unchecked")
  public Dataset<T>[] randomSplit(double[] weights, long seed) {
    return (Dataset<T>[]) randomSplitAsList(weights, seed).toArray(new Dataset<?>[0]);
  }

  /** Deals the rows to parts with a new seed. */
  public Dataset<T>[] randomSplit(double[] weights) {
    return randomSplit(weights, ThreadLocalRandom.current().nextLong());
  }

  /** Calls that deal with nulls and NaNs. */
  public DataFrameNaFunctions na() {
    return new DataFrameNaFunctions(toDF());
  }

  // Order and partitions

  /** Orders all rows; by default ascending, with nulls first. */
  public Dataset<T> sort(Column... keys) {
    return same(frame().sort(nodes(keys), true));
  }

  /** Orders all rows; by default ascending, with nulls first. */
  public Dataset<T> sort(String name, String... more) {
    return same(frame().sort(ColumnNames.nodes(name, more), true));
  }

  /** The same as {@link #sort(Column...)}. */
  public Dataset<T> orderBy(Column... keys) {
    return sort(keys);
  }

  /** The same as {@link #sort(String, String...)}. */
  public Dataset<T> orderBy(String name, String... more) {
    return sort(name, more);
  }

  /** Sorts each partition on its own. */
  public Dataset<T> sortWithinPartitions(Column... keys) {
    return same(frame().sort(nodes(keys), false));
  }

  /** Sorts each partition on its own. */
  public Dataset<T> sortWithinPartitions(String name, String... more) {
    return same(frame().sort(ColumnNames.nodes(name, more), false));
  }

  /** Spreads the rows evenly. */
  public Dataset<T> repartition(int partitions) {
    return same(frame().distribute(List.of(), partitions));
  }

  /** Brings rows with equal keys into one partition. */
  public Dataset<T> repartition(int partitions, Column... keys) {
    return same(frame().distribute(nodes(keys), partitions));
  }

  /** Brings rows with equal keys into one partition. */
  public Dataset<T> repartition(Column... keys) {
    return same(frame().distribute(nodes(keys), null));
  }

  /** Gives each partition a range of the keys. */
  public Dataset<T> repartitionByRange(int partitions, Column... keys) {
    return same(frame().distribute(Lists.map(nodes(keys), SortItem::of), partitions));
  }

  /** Gives each partition a range of the keys. */
  public Dataset<T> repartitionByRange(Column... keys) {
    return same(frame().distribute(Lists.map(nodes(keys), SortItem::of), null));
  }

  /** Sends each row to the partition whose number an INT gives, modulo their count. Null is 0. */
  public Dataset<T> repartitionById(int partitions, Column id) {
    return same(frame().distributeById(id.node(), partitions));
  }

  /** Joins neighbouring partitions, without moving rows, until at most so many are left. */
  public Dataset<T> coalesce(int partitions) {
    return hint("coalesce", partitions);
  }

  /** A hint as in SQL. Only those that set partitions have an effect. */
  public Dataset<T> hint(String name, Object... arguments) {
    return same(new RowChoices(frame()).hint(name, List.of(arguments)));
  }

  // Two Datasets

  /** All pairs of rows. */
  public Dataset<Row> join(Dataset<?> right) {
    return join(right, new String[0]);
  }

  /** All pairs of rows. */
  public Dataset<Row> crossJoin(Dataset<?> right) {
    return join(right);
  }

  /** An inner join on a column that both sides have, and that the result has once. */
  public Dataset<Row> join(Dataset<?> right, String key) {
    return join(right, key, "inner");
  }

  /** An inner join on columns that both sides have, and that the result has once. */
  public Dataset<Row> join(Dataset<?> right, String[] keys) {
    return join(right, keys, "inner");
  }

  /** A join of some kind on a column that both sides have, and that the result has once. */
  public Dataset<Row> join(Dataset<?> right, String key, String kind) {
    return join(right, new String[] {key}, kind);
  }

  /** A join on columns that both sides have, and that the result has once. */
  public Dataset<Row> join(Dataset<?> right, String[] keys, String kind) {
    return rows(with(right).join(null, List.of(keys), kind, false));
  }

  /** The pairs of rows for which the condition is true. */
  public Dataset<Row> join(Dataset<?> right, Column condition) {
    return join(right, condition, "inner");
  }

  /** A join of the kind inner, cross, left, right, full, left_semi or left_anti. */
  public Dataset<Row> join(Dataset<?> right, Column condition, String kind) {
    return rows(with(right).join(condition.node(), List.of(), kind, false));
  }

  /** Pairs each row with those that the right side gives for it. */
  public Dataset<Row> lateralJoin(Dataset<?> right) {
    return lateralJoin(right, "inner");
  }

  /** An inner lateral join that keeps the pairs which meet the condition. */
  public Dataset<Row> lateralJoin(Dataset<?> right, Column condition) {
    return lateralJoin(right, condition, "inner");
  }

  /** A lateral join of the kind inner, left or cross. */
  public Dataset<Row> lateralJoin(Dataset<?> right, String kind) {
    return rows(with(right).join(null, List.of(), kind, true));
  }

  /** A join whose right side reads columns of this one, marked with {@link Column#outer}. */
  public Dataset<Row> lateralJoin(Dataset<?> right, Column condition, String kind) {
    return rows(with(right).join(condition.node(), List.of(), kind, true));
  }

  /** An inner join that gives pairs of whole objects. */
  public <U> Dataset<Tuple2<T, U>> joinWith(Dataset<U> right, Column condition) {
    return joinWith(right, condition, "inner");
  }

  /** A join that gives pairs of whole objects, with null where a side has none. */
  public <U> Dataset<Tuple2<T, U>> joinWith(Dataset<U> right, Column condition, String kind) {
    return objects(
        ObjectJoin.of(typed(), right.typed(), condition.node(), kind),
        Encoders.tuple(encoder(), right.encoder()));
  }

  /** An inner join of each row with the right rows that rank first for it. */
  public Dataset<Row> nearestByJoin(
      Dataset<?> right, Column ranking, int count, String mode, String direction) {
    return nearestByJoin(right, ranking, count, mode, direction, "inner");
  }

  /**
   * Joins each row with the right rows of the least "distance" or the greatest "similarity". Both
   * modes, "exact" and "approx", compare all pairs.
   */
  public Dataset<Row> nearestByJoin(
      Dataset<?> right, Column ranking, int count, String mode, String direction, String kind) {
    return rows(with(right).nearest(ranking.node(), count, mode, direction, kind));
  }

  /**
   * The columns of this Dataset and then the other's. Both must only select and compute columns of
   * the same Dataset, so that their rows are the same.
   */
  public Dataset<Row> zip(Dataset<?> other) {
    return rows(with(other).zip());
  }

  /** The rows of both, with columns matched by position. Duplicates stay. */
  public Dataset<T> union(Dataset<T> other) {
    return combine(SetOperation.Kind.UNION, true, other);
  }

  /** The same as {@link #union}. */
  public Dataset<T> unionAll(Dataset<T> other) {
    return union(other);
  }

  /** The rows of both, with columns and fields matched by name. */
  public Dataset<T> unionByName(Dataset<T> other) {
    return unionByName(other, false);
  }

  /**
   * The rows of both, with columns and fields matched by name. Missing ones, if allowed, are null.
   */
  public Dataset<T> unionByName(Dataset<T> other, boolean allowMissing) {
    return same(with(other).unionByName(allowMissing));
  }

  /** The distinct rows that both have. */
  public Dataset<T> intersect(Dataset<T> other) {
    return combine(SetOperation.Kind.INTERSECT, false, other);
  }

  /** Each row as often as both have it. */
  public Dataset<T> intersectAll(Dataset<T> other) {
    return combine(SetOperation.Kind.INTERSECT, true, other);
  }

  /** The distinct rows that the other lacks. */
  public Dataset<T> except(Dataset<T> other) {
    return combine(SetOperation.Kind.EXCEPT, false, other);
  }

  /** Each row as many times as this has it more often than the other. */
  public Dataset<T> exceptAll(Dataset<T> other) {
    return combine(SetOperation.Kind.EXCEPT, true, other);
  }

  // Groups and statistics

  /** Groups the rows that have equal keys, for {@code agg} and its kin. */
  public RelationalGroupedDataset groupBy(Column... keys) {
    return grouped(nodes(keys), null);
  }

  /** Groups the rows that have equal keys, for {@code agg} and its kin. */
  public RelationalGroupedDataset groupBy(String name, String... more) {
    return grouped(ColumnNames.nodes(name, more), null);
  }

  /** Groups by all keys, by all but the last, and so on down to none. */
  public RelationalGroupedDataset rollup(Column... keys) {
    return grouped(nodes(keys), GroupingSets.Kind.ROLLUP);
  }

  /** Groups by all the columns, by all but the last, and so on down to none. */
  public RelationalGroupedDataset rollup(String name, String... more) {
    return grouped(ColumnNames.nodes(name, more), GroupingSets.Kind.ROLLUP);
  }

  /** Groups by each subset of the keys. */
  public RelationalGroupedDataset cube(Column... keys) {
    return grouped(nodes(keys), GroupingSets.Kind.CUBE);
  }

  /** Groups by each subset of the columns. */
  public RelationalGroupedDataset cube(String name, String... more) {
    return grouped(ColumnNames.nodes(name, more), GroupingSets.Kind.CUBE);
  }

  /** Groups the objects by what a function makes of them. */
  public <K> KeyValueGroupedDataset<K, T> groupByKey(MapFunction<T, K> key, Encoder<K> keyEncoder) {
    return new KeyValueGroupedDataset<>(session, KeyedFrame.byFunction(typed(), key, keyEncoder));
  }

  /** Aggregates all rows into one. */
  public Dataset<Row> agg(Column aggregate, Column... more) {
    return groupBy().agg(aggregate, more);
  }

  /** Aggregates all rows into one, given a function's name for each column. */
  public Dataset<Row> agg(Map<String, String> functionsByColumn) {
    return groupBy().agg(functionsByColumn);
  }

  /**
   * The count, mean, standard deviation, minimum and maximum of the named columns, or of all
   * numbers and strings.
   */
  public Dataset<Row> describe(String... names) {
    return rows(Summaries.describe(frame(), List.of(names)));
  }

  /**
   * Statistics such as {@code mean} or {@code 75%} of all numbers and strings; by default those of
   * {@link #describe} and the quartiles.
   */
  public Dataset<Row> summary(String... statistics) {
    return rows(Summaries.of(frame(), List.of(statistics)));
  }

  /** Calls for quantiles, correlations and frequencies. */
  public DataFrameStatFunctions stat() {
    return new DataFrameStatFunctions(toDF());
  }

  /**
   * The same rows, of which each action also computes these aggregates. The session's listeners get
   * them under the name.
   */
  public Dataset<T> observe(String name, Column metric, Column... more) {
    return same(new Probe(name).attachTo(frame(), items(nodes(metric, more))));
  }

  /**
   * The same rows, of which the first action also computes these aggregates for the observation.
   */
  public Dataset<T> observe(Observation observation, Column metric, Column... more) {
    return same(observation.attachTo(frame(), items(nodes(metric, more))));
  }

  // Functions of objects

  /** Turns each object into another. */
  public <U> Dataset<U> map(MapFunction<T, U> function, Encoder<U> result) {
    return objects(typed().map("map", ObjectStep.map(function), result), result);
  }

  /** Turns each object into any number of others. */
  public <U> Dataset<U> flatMap(FlatMapFunction<T, U> function, Encoder<U> result) {
    return objects(typed().map("flatMap", ObjectStep.flatMap(function), result), result);
  }

  /** Calls the function once for each partition. */
  public <U> Dataset<U> mapPartitions(MapPartitionsFunction<T, U> function, Encoder<U> result) {
    return objects(
        typed().map("mapPartitions", ObjectStep.mapPartitions(function), result), result);
  }

  /** Folds all objects into one, with an associative function. Fails if there are none. */
  public T reduce(ReduceFunction<T> function) {
    return typed().reduce(function);
  }

  /** Runs the action in the tasks, which have their own copies of it. */
  public void foreach(ForeachFunction<T> action) {
    typed().foreach(action);
  }

  /** Runs the action once for each partition, in its task. */
  public void foreachPartition(ForeachPartitionFunction<T> action) {
    typed().foreachPartition(action);
  }

  // Results

  /** Runs the query, and brings all its objects here. Fails if they would not fit. */
  public List<T> collectAsList() {
    return typed().collect("collectAsList");
  }

  /** Like {@link #collectAsList}, as an array. */
  public T[] collect() {
    return typed().toArray(typed().collect("collect"));
  }

  /** The objects in order, of which only a few megabytes are here at a time. */
  public Iterator<T> toLocalIterator() {
    return typed().iterator();
  }

  /** The first objects. */
  public List<T> takeAsList(int count) {
    return limit(count).typed().collect("head");
  }

  /** The first objects. */
  public T[] take(int count) {
    return typed().toArray(takeAsList(count));
  }

  /** The same as {@link #take}. */
  public T[] head(int count) {
    return take(count);
  }

  /** The first object. Fails if there is none. */
  public T head() {
    return takeAsList(1).iterator().next();
  }

  /** The same as {@link #head()}. */
  public T first() {
    return head();
  }

  /** The last objects. */
  public T[] tail(int count) {
    return typed().toArray(typed().tail(count));
  }

  /** Runs the query, and gives the number of its rows. */
  public long count() {
    return groupBy().count().typed().collect("count").get(0).getLong(0);
  }

  /** Whether there is no row. It reads no more than it must. */
  public boolean isEmpty() {
    return select().limit(1).typed().collect("isEmpty").isEmpty();
  }

  /** Prints the first 20 rows, with cells cut to 20 characters. */
  public void show() {
    show(SHOWN_ROWS);
  }

  /** Prints the first rows, with cells cut to 20 characters. */
  public void show(int rowCount) {
    show(rowCount, true);
  }

  /** Prints the first 20 rows, with cells cut to 20 characters or whole. */
  public void show(boolean truncate) {
    show(SHOWN_ROWS, truncate);
  }

  /** Prints the first rows, with cells cut to 20 characters or whole. */
  public void show(int rowCount, boolean truncate) {
    show(rowCount, truncate ? SHOWN_CHARACTERS : 0);
  }

  /** Prints the first rows, with cells cut to so many characters unless that is 0. */
  public void show(int rowCount, int truncate) {
    show(rowCount, truncate, false);
  }

  /**
   * Prints rows, with cells cut to so many characters unless that is 0; if vertical, a line for
   * each cell.
   */
  public void show(int rowCount, int truncate, boolean vertical) {
    System.out.println(showString(rowCount, truncate, vertical));
  }

  /** What {@link #show(int, int, boolean)} prints. */
  public String showString(int rowCount, int truncate, boolean vertical) {
    return TextTable.of(frame(), rowCount, truncate, vertical);
  }

  /** Starts a write to files, a table or an outside system. */
  public DataFrameWriter<T> write() {
    return new DataFrameWriter<>(frame());
  }

  /** Starts a write to a table, whose name is written as in SQL. */
  public DataFrameWriterV2<T> writeTo(String table) {
    return new DataFrameWriterV2<>(frame(), table);
  }

  // Keeping rows and names

  /** Keeps the rows once they are computed, in memory or else on disk. */
  public Dataset<T> cache() {
    return persist();
  }

  /** The same as {@link #cache}. */
  public Dataset<T> persist() {
    return persist(StorageLevel.MEMORY_AND_DISK());
  }

  /** Keeps the rows once they are computed. An earlier request keeps its level. */
  public Dataset<T> persist(StorageLevel level) {
    session.state().cache().cache(frame().query(), level);
    return this;
  }

  /** Where the rows are to be kept; {@code NONE} if they are not cached. */
  public StorageLevel storageLevel() {
    return session.state().cache().level(frame().query());
  }

  /** Frees the cached rows. */
  public Dataset<T> unpersist() {
    session.state().cache().uncache(frame().query());
    return this;
  }

  /** The same as {@link #unpersist()}. */
  public Dataset<T> unpersist(boolean blocking) {
    return unpersist();
  }

  /**
   * Saves the rows in the context's checkpoint folder, and gives a Dataset that reads them from
   * there.
   */
  public Dataset<T> checkpoint() {
    return checkpoint(true);
  }

  /** Like {@link #checkpoint()}. Unless eager, the first action that reads the rows saves them. */
  public Dataset<T> checkpoint(boolean eager) {
    return same(Checkpoints.reliable(frame(), eager));
  }

  /** Computes the rows now, and gives a Dataset that reads the stored copy. */
  public Dataset<T> localCheckpoint() {
    return localCheckpoint(true);
  }

  /**
   * Like {@link #localCheckpoint()}. Unless eager, the first action that reads the rows stores
   * them.
   */
  public Dataset<T> localCheckpoint(boolean eager) {
    return localCheckpoint(eager, StorageLevel.MEMORY_AND_DISK());
  }

  /** Like {@link #localCheckpoint(boolean)}, and says where the copy is kept. */
  public Dataset<T> localCheckpoint(boolean eager, StorageLevel level) {
    return same(Checkpoints.local(frame(), eager, level));
  }

  /** Names the Dataset for this session's SQL. Fails if the name is taken. */
  public void createTempView(String name) {
    createView(session.state().temporaryViews(), name, false);
  }

  /** Names the Dataset for this session's SQL, in place of any view of that name. */
  public void createOrReplaceTempView(String name) {
    createView(session.state().temporaryViews(), name, true);
  }

  /** The same as {@link #createOrReplaceTempView}. */
  public void registerTempTable(String name) {
    createOrReplaceTempView(name);
  }

  /** Names the Dataset in {@code global_temp}, for all sessions of the context. */
  public void createGlobalTempView(String name) {
    createView(session.state().globalViews(), name, false);
  }

  /** Names the Dataset in {@code global_temp}, in place of any view of that name. */
  public void createOrReplaceGlobalTempView(String name) {
    createView(session.state().globalViews(), name, true);
  }

  Frame frame() {
    return SqlInternals.frame(this);
  }

  TypedFrame<T> typed() {
    return new TypedFrame<>(frame(), ObjectEncoder.of(encoder()));
  }

  /** The items, with this Dataset's objects as the input of each aggregator among them. */
  List<ExpressionNode> items(List<ExpressionNode> items) {
    return Lists.map(
        items, item -> TypedAggregate.is(item) ? TypedAggregate.withInput(item, typed()) : item);
  }

  private Dataset<Row> rows(Frame result) {
    return session.rows(result);
  }

  private Dataset<T> same(Frame result) {
    return new Dataset<>(session, result, encoder);
  }

  private <U> Dataset<U> objects(Frame result, Encoder<U> resultEncoder) {
    return new Dataset<>(session, result, resultEncoder);
  }

  private <U> Dataset<U> tuples(TypedColumn<?, ?>... columns) {
    return select((Column[]) columns)
        .as(ObjectEncoder.<U>tuple(Lists.map(List.of(columns), TypedColumn::encoder)));
  }

  private Combinations with(Dataset<?> other) {
    return new Combinations(frame(), other.frame());
  }

  private Dataset<T> combine(SetOperation.Kind kind, boolean all, Dataset<T> other) {
    return same(frame().combine(kind, all, other.frame()));
  }

  private RelationalGroupedDataset grouped(
      List<ExpressionNode> keys, GroupingSets.@Nullable Kind kind) {
    return new RelationalGroupedDataset(this, ColumnList.expand(keys), kind, null);
  }

  private void createView(TemporaryViews views, String name, boolean replace) {
    views.create(
        TemporaryViews.simpleName(session.state().parser().multipartIdentifier(name)),
        new TemporaryViews.OfPlan(frame().query()),
        replace);
  }
}
