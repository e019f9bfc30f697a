package io.enginesql.sql.internal.typed;

import io.enginesql.core.internal.Lists;
import io.enginesql.parser.internal.expression.Alias;
import io.enginesql.parser.internal.expression.SortItem;
import io.enginesql.parser.internal.relation.SetOperation;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.rdd.function.CoGroupFunction;
import io.enginesql.rdd.function.FlatMapGroupsFunction;
import io.enginesql.rdd.function.MapFunction;
import io.enginesql.rdd.internal.graph.Closure;
import io.enginesql.sql.Encoder;
import io.enginesql.sql.internal.column.Calls;
import io.enginesql.sql.internal.encoder.Decoder;
import io.enginesql.sql.internal.encoder.ObjectEncoder;
import io.enginesql.sql.internal.frame.Frame;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import java.util.ArrayList;
import java.util.List;

/**
 * A query in which some columns are a key and some a value. The columns that were added for them
 * have names that no user writes.
 */
public record KeyedFrame<K, V>(Frame frame, Part<K> key, Part<V> value) {
  /**
   * The columns from {@code start} on that hold an object, under the names that its encoder sees.
   */
  public record Part<T>(int start, StructType schema, ObjectEncoder<T> encoder) {
    List<ExpressionNode> columns(Frame frame) {
      return Lists.map(
          Lists.range(0, schema.size()),
          i -> Alias.of(frame.column(start + i), schema.apply(i).name()));
    }

    Decoder<T> decoder(Frame frame, int offset) {
      return encoder.decoder(schema, frame.settings()).shifted(offset);
    }
  }

  public static <K, V> KeyedFrame<K, V> byFunction(
      TypedFrame<V> input, MapFunction<V, K> function, Encoder<K> encoder) {
    Frame frame = input.frame();
    Part<V> value = new Part<>(0, frame.schema(), input.encoder());
    ObjectEncoder<K> key = ObjectEncoder.of(encoder);
    return new KeyedFrame<>(
        append(frame, value, function, key), new Part<>(frame.width(), key.columns(), key), value);
  }

  public static <K, V> KeyedFrame<K, V> byColumns(
      Frame frame, List<ExpressionNode> keys, Encoder<K> key, Encoder<V> value) {
    StructType schema = frame.select(keys).schema();
    List<ExpressionNode> hidden =
        Lists.map(
            Lists.range(0, keys.size()), i -> Alias.of(keys.get(i), hiddenName(frame.width() + i)));
    return new KeyedFrame<>(
        frame.select(Lists.concat(frame.columns(), hidden)),
        new Part<>(frame.width(), schema, ObjectEncoder.of(key)),
        new Part<>(0, frame.schema(), ObjectEncoder.of(value)));
  }

  public <L> KeyedFrame<L, V> keyAs(Encoder<L> encoder) {
    return new KeyedFrame<>(
        frame, new Part<>(key.start, key.schema, ObjectEncoder.of(encoder)), value);
  }

  public <W> KeyedFrame<K, W> mapValues(MapFunction<V, W> function, Encoder<W> encoder) {
    ObjectEncoder<W> output = ObjectEncoder.of(encoder);
    Frame mapped = append(frame, value, function, output);
    List<ExpressionNode> keys =
        Lists.map(Lists.range(key.start, key.start + key.schema.size()), mapped::column);
    Frame narrowed =
        mapped.select(
            Lists.concat(
                new Part<>(frame.width(), output.columns(), output).columns(mapped), keys));
    return new KeyedFrame<>(
        narrowed,
        new Part<>(output.columns().size(), key.schema, key.encoder),
        new Part<>(0, output.columns(), output));
  }

  public Frame keys() {
    return frame.select(key.columns(frame)).distinct();
  }

  /** The key as one column, then the aggregates. */
  public Frame aggregate(List<ExpressionNode> aggregates) {
    List<ExpressionNode> keys =
        Lists.map(Lists.range(key.start, key.start + key.schema.size()), frame::column);
    ExpressionNode whole =
        key.encoder.isStruct() ? Calls.function("struct", key.columns(frame)) : keys.get(0);
    List<ExpressionNode> bound =
        Lists.map(aggregates, node -> TypedAggregate.withInput(node, frame, value));
    return frame.aggregate(keys, Lists.concat(List.of(Alias.of(whole, "key")), bound));
  }

  public <R> Frame flatMapGroups(
      List<ExpressionNode> order, FlatMapGroupsFunction<K, V, R> function, Encoder<R> result) {
    Closure<FlatMapGroupsFunction<K, V, R>> closure = Closure.of(function);
    Decoder<V> values = value.decoder(frame, key.schema.size());
    Frame rows =
        frame.select(
            Lists.concat(
                key.columns(frame), Lists.concat(value.columns(frame), sortValues(order))));
    return mapGroups(
        "mapGroups",
        rows,
        sortItems(order, rows, rows.width() - order.size()),
        result,
        task -> {
          FlatMapGroupsFunction<K, V, R> own = closure.copyFor(task);
          return (group, batches) -> own.call(group, values.decode(batches));
        });
  }

  /**
   * Both sides become one query, of the key, the side, and each side's value and order, null in the
   * other's rows.
   */
  public <W, R> Frame cogroup(
      KeyedFrame<K, W> other,
      List<ExpressionNode> order,
      List<ExpressionNode> otherOrder,
      CoGroupFunction<K, V, W, R> function,
      Encoder<R> result) {
    List<ExpressionNode> left = Lists.concat(value.columns(frame), sortValues(order));
    List<ExpressionNode> right =
        Lists.concat(other.value.columns(other.frame), sortValues(otherOrder));
    Frame rows =
        side(false, Lists.concat(left, nulls(other.frame.select(right))))
            .combine(
                SetOperation.Kind.UNION,
                true,
                other.side(true, Lists.concat(nulls(frame.select(left)), right)));
    int side = key.schema.size();
    int rightStart = side + 1 + left.size();
    List<SortItem> items = new ArrayList<>(List.of(SortItem.of(rows.column(side))));
    items.addAll(sortItems(order, rows, rightStart - order.size()));
    items.addAll(sortItems(otherOrder, rows, rows.width() - otherOrder.size()));
    return mapGroups(
        "cogroup",
        rows,
        items,
        result,
        new CoGroups<>(
            side,
            Types.fieldTypes(rows.schema()),
            value.decoder(frame, side + 1),
            other.value.decoder(frame, rightStart),
            Closure.of(function)));
  }

  private Frame side(boolean isRight, List<ExpressionNode> columns) {
    return frame.select(
        Lists.concat(key.columns(frame), Lists.concat(List.of(Calls.literal(isRight)), columns)));
  }

  private static List<ExpressionNode> nulls(Frame like) {
    return Lists.map(Types.fieldTypes(like.schema()), Calls::nullOf);
  }

  private <R> Frame mapGroups(
      String name,
      Frame rows,
      List<SortItem> order,
      Encoder<R> result,
      GroupMapper.Functions<K, R> functions) {
    List<ExpressionNode> keys = rows.columns().subList(0, key.schema.size());
    ObjectEncoder<R> output = ObjectEncoder.of(result);
    return rows.distribute(keys, null)
        .sort(Lists.concat(keys, order), false)
        .mapPartitions(
            new GroupMapper<>(
                name,
                keys.size(),
                key.decoder(frame, 0),
                functions,
                output,
                frame.settings().batchRows()),
            output.columns());
  }

  private static List<ExpressionNode> sortValues(List<ExpressionNode> order) {
    return Lists.map(order, item -> SortItem.of(item).value);
  }

  /** The same directions, over the columns from {@code start} on. */
  private static List<SortItem> sortItems(List<ExpressionNode> order, Frame rows, int start) {
    return Lists.map(
        Lists.range(0, order.size()),
        i -> {
          SortItem item = SortItem.of(order.get(i));
          return new SortItem(rows.column(start + i), item.ascending, item.nullsFirst, null);
        });
  }

  private static <T, R> Frame append(
      Frame frame, Part<T> input, MapFunction<T, R> function, ObjectEncoder<R> output) {
    List<StructField> fields = new ArrayList<>(List.of(frame.schema().fields()));
    for (StructField field : output.columns().fields()) {
      fields.add(
          DataTypes.createStructField(
              hiddenName(fields.size()), field.dataType(), field.nullable()));
    }
    return frame
        .mapPartitions(
            new ColumnAppender<>(input.decoder(frame, input.start), Closure.of(function), output),
            DataTypes.createStructType(fields))
        .namedLike(frame);
  }

  private static String hiddenName(int position) {
    return "#" + position;
  }
}
