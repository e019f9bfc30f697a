package io.enginesql.rdd;

import io.enginesql.rdd.internal.api.Internals;
import io.enginesql.rdd.internal.backend.Backend;
import io.enginesql.rdd.internal.graph.Dependency;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.graph.Shuffle;
import io.enginesql.rdd.internal.node.Cachings;
import io.enginesql.rdd.internal.serial.DataSerializer;
import io.enginesql.rdd.storage.StorageLevel;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A node of the graph and the context that runs it: an RDD's identity, storage and lineage. */
abstract class RddBase<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  // A function may capture an RDD by accident, through its enclosing object, and never use it.
  private final transient @Nullable EngineContext context;
  private final transient @Nullable Node<T> node;

  private record Numbered(int index) implements Partition {}

  RddBase(EngineContext context, Node<T> node) {
    this.context = context;
    this.node = node;
  }

  private static <P> P onDriver(@Nullable P part) {
    if (part == null) {
      throw new EngineException(
          "An RDD cannot be used inside a function of another RDD. Join the two, or collect and"
              + " broadcast the smaller one.");
    }
    return part;
  }

  final Node<T> node() {
    return onDriver(node);
  }

  /** The node of a second input, which must belong to the same context. */
  final <U> Node<U> nodeOf(JavaRDDLike<U, ?> other) {
    return Internals.node(context(), other);
  }

  final Backend backend() {
    return Internals.backend(context());
  }

  final DataSerializer serializer() {
    return backend().environment().serializer();
  }

  final RddRegistry registry() {
    return ((ContextBase) context()).registry;
  }

  private RddRegistry.State state() {
    return registry().state(node());
  }

  public EngineContext context() {
    return onDriver(context);
  }

  /** The same as {@link #context()}. */
  public EngineContext sparkContext() {
    return context();
  }

  public int id() {
    return node().id();
  }

  public @Nullable String name() {
    return state().name;
  }

  final void rename(String name) {
    state().name = name;
    node().setDisplayName(name);
  }

  public int getNumPartitions() {
    return node().partitionCount();
  }

  public List<Partition> partitions() {
    return IntStream.range(0, getNumPartitions()).<Partition>mapToObj(Numbered::new).toList();
  }

  /** What decides the partition of each key, if that is known. */
  public Optional<Partitioner> partitioner() {
    return Optional.ofNullable(node().partitioner());
  }

  public StorageLevel getStorageLevel() {
    return state().level;
  }

  final void store(StorageLevel level) {
    StorageLevel current = getStorageLevel();
    if (current.isValid() && !current.equals(level)) {
      throw new UnsupportedOperationException(
          "This RDD is already persisted as " + current + ". Unpersist it before changing that.");
    }
    setLevel(level);
  }

  private void setLevel(StorageLevel level) {
    state().level = level;
    if (level.isValid()) {
      node().setCaching(Cachings.of(level, serializer()));
    }
  }

  final void discard() {
    state().level = StorageLevel.NONE();
    backend().uncache(node());
  }

  /** Saves this RDD in the checkpoint folder after its next job, and then forgets its lineage. */
  public void checkpoint() {
    if (registry().checkpointFolder == null) {
      throw new EngineException("Call setCheckpointDir on the context before checkpoint.");
    }
    registry().requestCheckpoint(node(), true);
  }

  final void checkpointLocally() {
    StorageLevel level = getStorageLevel();
    if (!level.useDisk()) {
      discard();
      setLevel(StorageLevel.apply(true, true, level.deserialized() || !level.isValid(), 1));
    }
    registry().requestCheckpoint(node(), false);
  }

  /** Whether a checkpoint has been made, and the lineage forgotten. */
  public boolean isCheckpointed() {
    return node().isLineageCut();
  }

  /** The checkpoint's folder, once it is written. A local checkpoint has none. */
  public Optional<String> getCheckpointFile() {
    return Optional.ofNullable(state().checkpointFile);
  }

  /** The lineage, the last step first. Each stage starts with its number of partitions. */
  public String toDebugString() {
    record Line(Node<?> node, int depth, boolean startsStage) {}
    StringJoiner text = new StringJoiner("\n");
    Set<Node<?>> shown = new HashSet<>();
    Deque<Line> pending = new ArrayDeque<>(List.of(new Line(node(), 0, true)));
    while (!pending.isEmpty()) {
      Line line = pending.pop();
      boolean repeated = !shown.add(line.node());
      String stage = (line.depth() == 0 ? "(" : "+-(") + line.node().partitionCount() + ") ";
      String margin = "   ".repeat(line.depth()) + (line.startsStage() ? stage : " |  ");
      text.add(margin + describe(line.node()) + (repeated ? " (see above)" : ""));
      List<Dependency> edges = repeated ? List.of() : line.node().dependencies();
      for (int i = edges.size() - 1; i >= 0; i--) {
        boolean shuffle = edges.get(i) instanceof Shuffle;
        pending.push(new Line(edges.get(i).parent(), line.depth() + (shuffle ? 1 : 0), shuffle));
      }
    }
    return text.toString();
  }

  private String describe(Node<?> step) {
    RddRegistry.State state = registry().state(step);
    return (state.name == null ? "" : state.name + ": ")
        + step.label()
        + " #"
        + step.id()
        + (state.level.isValid() ? " [" + state.level.description() + "]" : "");
  }

  @Override
  public String toString() {
    return node == null ? "an RDD outside its driver" : describe(node);
  }
}
