package io.enginesql.sql;

import io.enginesql.core.internal.Lists;
import io.enginesql.rdd.Tuple2;
import io.enginesql.rdd.Tuple3;
import io.enginesql.rdd.Tuple4;
import io.enginesql.rdd.Tuple5;
import io.enginesql.rdd.function.CoGroupFunction;
import io.enginesql.rdd.function.FlatMapGroupsFunction;
import io.enginesql.rdd.function.MapFunction;
import io.enginesql.rdd.function.MapGroupsFunction;
import io.enginesql.rdd.function.ReduceFunction;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.sql.internal.column.Columns;
import io.enginesql.sql.internal.encoder.ObjectEncoder;
import io.enginesql.sql.internal.typed.KeyedFrame;
import io.enginesql.sql.internal.typed.ReduceAggregator;
import java.util.List;

/**
 * The objects of a Dataset in groups of equal keys. Keys are compared as their encoder stores them.
 */
public final class KeyValueGroupedDataset<K, V> {
  private final EngineSession session;
  private final KeyedFrame<K, V> groups;

  KeyValueGroupedDataset(EngineSession session, KeyedFrame<K, V> groups) {
    this.session = session;
    this.groups = groups;
  }

  /** The same groups, with their keys read as other objects. */
  public <L> KeyValueGroupedDataset<L, V> keyAs(Encoder<L> encoder) {
    return new KeyValueGroupedDataset<>(session, groups.keyAs(encoder));
  }

  /** The same groups, with what the function makes of each object. */
  public <W> KeyValueGroupedDataset<K, W> mapValues(
      MapFunction<V, W> function, Encoder<W> encoder) {
    return new KeyValueGroupedDataset<>(session, groups.mapValues(function, encoder));
  }

  /** Each key once. */
  public Dataset<K> keys() {
    return new Dataset<>(session, groups.keys(), groups.key().encoder());
  }

  /** One object for each group. The iterator streams the group, and can be read once. */
  public <U> Dataset<U> mapGroups(MapGroupsFunction<K, V, U> function, Encoder<U> encoder) {
    return flatMapGroups((key, values) -> Iterators.single(function.call(key, values)), encoder);
  }

  /** Any number of objects for each group. */
  public <U> Dataset<U> flatMapGroups(FlatMapGroupsFunction<K, V, U> function, Encoder<U> encoder) {
    return flatMapSortedGroups(new Column[0], function, encoder);
  }

  /** Like {@link #flatMapGroups}, with each group in an order. */
  public <U> Dataset<U> flatMapSortedGroups(
      Column[] order, FlatMapGroupsFunction<K, V, U> function, Encoder<U> encoder) {
    return new Dataset<>(
        session, groups.flatMapGroups(Columns.nodes(order), function, encoder), encoder);
  }

  /** Calls the function for each key of either side, with the objects of both. */
  public <W, U> Dataset<U> cogroup(
      KeyValueGroupedDataset<K, W> other,
      CoGroupFunction<K, V, W, U> function,
      Encoder<U> encoder) {
    return cogroupSorted(other, new Column[0], new Column[0], function, encoder);
  }

  /** Like {@link #cogroup}, with each side in an order. */
  public <W, U> Dataset<U> cogroupSorted(
      KeyValueGroupedDataset<K, W> other,
      Column[] order,
      Column[] otherOrder,
      CoGroupFunction<K, V, W, U> function,
      Encoder<U> encoder) {
    return new Dataset<>(
        session,
        groups.cogroup(
            other.groups, Columns.nodes(order), Columns.nodes(otherOrder), function, encoder),
        encoder);
  }

  /** Folds each group into one object, with an associative function. */
  public Dataset<Tuple2<K, V>> reduceGroups(ReduceFunction<V> function) {
    return agg(new ReduceAggregator<>(function, groups.value().encoder()).toColumn());
  }

  /** The size of each group. */
  public Dataset<Tuple2<K, Object>> count() {
    return aggregate(functions.count("*"));
  }

  /** Each key with an aggregate of its group. */
  public <A> Dataset<Tuple2<K, A>> agg(TypedColumn<V, A> first) {
    return aggregate(first);
  }

  /** A tuple of the key and the aggregates for each group. */
  public <A, B> Dataset<Tuple3<K, A, B>> agg(TypedColumn<V, A> first, TypedColumn<V, B> second) {
    return aggregate(first, second);
  }

  /** A tuple of the key and the aggregates for each group. */
  public <A, B, C> Dataset<Tuple4<K, A, B, C>> agg(
      TypedColumn<V, A> first, TypedColumn<V, B> second, TypedColumn<V, C> third) {
    return aggregate(first, second, third);
  }

  /** A tuple of the key and the aggregates for each group. */
  public <A, B, C, D> Dataset<Tuple5<K, A, B, C, D>> agg(
      TypedColumn<V, A> first,
      TypedColumn<V, B> second,
      TypedColumn<V, C> third,
      TypedColumn<V, D> fourth) {
    return aggregate(first, second, third, fourth);
  }

  private <U> Dataset<U> aggregate(TypedColumn<?, ?>... columns) {
    List<Encoder<?>> parts =
        Lists.concat(
            List.of(groups.key().encoder()), Lists.map(List.of(columns), TypedColumn::encoder));
    return new Dataset<>(
        session, groups.aggregate(Columns.nodes(columns)), ObjectEncoder.tuple(parts));
  }
}
