package io.enginesql.sql.internal.typed;

import io.enginesql.connector.internal.MemoryTable;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.internal.Lists;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.rdd.RDD;
import io.enginesql.rdd.function.FilterFunction;
import io.enginesql.rdd.function.ForeachFunction;
import io.enginesql.rdd.function.ForeachPartitionFunction;
import io.enginesql.rdd.function.ReduceFunction;
import io.enginesql.rdd.internal.api.Internals;
import io.enginesql.rdd.internal.collect.Iterators;
import io.enginesql.rdd.internal.collect.Lookahead;
import io.enginesql.rdd.internal.graph.Closure;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.graph.PartitionFunction;
import io.enginesql.rdd.internal.node.StepNode;
import io.enginesql.sql.Encoder;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.column.Calls;
import io.enginesql.sql.internal.column.ColumnNames;
import io.enginesql.sql.internal.encoder.Decoder;
import io.enginesql.sql.internal.encoder.ObjectEncoder;
import io.enginesql.sql.internal.frame.Frame;
import io.enginesql.sql.internal.run.ResultStream;
import io.enginesql.vector.Batch;
import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/** A query, and the encoder of the objects that its rows stand for. */
public record TypedFrame<T>(Frame frame, ObjectEncoder<T> encoder) {
  public TypedFrame {
    encoder = encoder.on(frame.session().backend().environment());
  }

  public static <T> Frame local(
      SessionState session, List<? extends T> objects, ObjectEncoder<T> encoder) {
    Batch rows = encoder.on(session.backend().environment()).encode(objects);
    return Frame.scan(session, new MemoryTable("local rows", encoder.schema(), rows));
  }

  public static <T> Frame ofRdd(
      SessionState session, RDD<? extends T> rdd, ObjectEncoder<T> encoder) {
    return Frame.scan(session, new RddTable<>(Internals.node(session.context(), rdd), encoder));
  }

  /** A query of one column that holds whole objects, in the columns that their encoder has. */
  public static Frame spread(Frame whole, Encoder<?> encoder) {
    return ObjectEncoder.of(encoder).isStruct()
        ? whole.renamed(List.of("value")).select(List.of(ColumnNames.node("value.*")))
        : whole;
  }

  public Decoder<T> decoder() {
    return encoder.decoder(frame.schema(), frame.settings());
  }

  public <R> Frame map(String name, ObjectStep<T, R> step, Encoder<R> result) {
    Decoder<T> decoder = decoder();
    ObjectEncoder<R> output = ObjectEncoder.of(result).on(frame.session().backend().environment());
    return needed(decoder)
        .mapPartitions(
            new ObjectMapper<>(
                name, decoder.narrowed(), step, output, frame.settings().batchRows()),
            output.columns());
  }

  public Frame filter(FilterFunction<T> test) {
    return frame
        .mapPartitions(new ObjectFilter<>(decoder(), Closure.of(test)), frame.schema())
        .namedLike(frame);
  }

  /** Listeners know the run as the action. */
  public List<T> collect(String action) {
    Decoder<T> decoder = decoder();
    return needed(decoder).run(action).collect(decoder.narrowed()::decode);
  }

  @SuppressWarnings("unchecked") // The codec's class is that of T.
  public T[] toArray(List<T> objects) {
    return objects.toArray((T[]) Array.newInstance(encoder.codec().javaClass(), 0));
  }

  public Iterator<T> iterator() {
    Decoder<T> decoder = decoder();
    ResultStream batches = needed(decoder).run("toLocalIterator").stream();
    Iterator<T> objects = decoder.narrowed().decode(batches);
    // Every read goes through this object, so it stays reachable for as long as anyone reads.
    Iterator<T> reader =
        new Lookahead<>() {
          @Override
          protected boolean advance() {
            return objects.hasNext() && found(objects.next());
          }
        };
    return frame.session().openExecutions().holdWhileUsed(reader, batches::close);
  }

  public List<T> tail(int count) {
    if (count < 0) {
      throw new AnalysisException(
          "INVALID_LIMIT_LIKE_EXPRESSION.IS_NEGATIVE", "tail cannot take " + count + " rows.");
    }
    Deque<Batch> last = new ArrayDeque<>();
    long rows = 0;
    try (ResultStream batches = frame.run("tail").stream()) {
      while (batches.hasNext()) {
        last.add(batches.next());
        rows += last.getLast().size();
        while (!last.isEmpty() && rows - last.getFirst().size() >= count) {
          rows -= last.removeFirst().size();
        }
      }
    }
    List<T> objects = Iterators.toList(decoder().decode(last.iterator()));
    return objects.subList(Math.max(0, objects.size() - count), objects.size());
  }

  /**
   * Stages before the last run now, as they do in Spark; the last runs with each job of the RDD.
   */
  public RDD<T> rdd() {
    Decoder<T> decoder = decoder();
    Decoder<T> narrowed = decoder.narrowed();
    SessionState session = frame.session();
    return needed(decoder)
        .run("rdd")
        .start(
            (execution, batches) -> {
              Node<T> objects =
                  StepNode.of(
                      batches,
                      "objects of a Dataset",
                      false,
                      (input, partition, task) -> narrowed.decode(input));
              return Internals.wrap(
                  session.context(),
                  session.openExecutions().holdWhileUsed(objects, execution::close));
            });
  }

  public void foreach(ForeachFunction<T> action) {
    foreachPartition(
        objects -> {
          while (objects.hasNext()) {
            action.call(objects.next());
          }
        });
  }

  public void foreachPartition(ForeachPartitionFunction<T> action) {
    Closure<ForeachPartitionFunction<T>> closure = Closure.of(action);
    run(
        "foreachPartition",
        (objects, task) -> {
          closure.copyFor(task).call(objects);
          return true;
        });
  }

  public T reduce(ReduceFunction<T> function) {
    Closure<ReduceFunction<T>> closure = Closure.of(function);
    ObjectEncoder<T> output = encoder;
    List<Batch> partial =
        run("reduce", (objects, task) -> output.encode(reduced(objects, closure.copyFor(task))));
    Iterator<T> candidates =
        encoder.decoder(encoder.columns(), frame.settings()).decode(partial.iterator());
    if (!candidates.hasNext()) {
      throw new UnsupportedOperationException(
          "[EMPTY_COLLECTION] An empty Dataset cannot be reduced.");
    }
    return Iterators.call(all -> reduced(all, function), candidates).get(0);
  }

  /** All the objects reduced to one, or none if there are none. */
  public static <T> List<T> reduced(Iterator<T> objects, ReduceFunction<T> function)
      throws Exception {
    if (!objects.hasNext()) {
      return List.of();
    }
    T result = objects.next();
    while (objects.hasNext()) {
      result = function.call(result, objects.next());
    }
    return Collections.singletonList(result);
  }

  /** The one column that holds a whole object. */
  public ExpressionNode whole() {
    return encoder.isStruct() ? Calls.function("struct", frame.columns()) : frame.column(0);
  }

  private <R> List<R> run(String action, PartitionFunction<T, R> function) {
    Decoder<T> decoder = decoder();
    Decoder<T> narrowed = decoder.narrowed();
    return needed(decoder)
        .run(action)
        .run((batches, task) -> function.apply(narrowed.decode(batches), task));
  }

  private Frame needed(Decoder<T> decoder) {
    return decoder.columns().size() == frame.width()
        ? frame
        : frame.select(Lists.map(decoder.columns(), frame::column));
  }
}
