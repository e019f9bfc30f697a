package io.enginesql.rdd;

import static java.util.Objects.requireNonNull;

import io.enginesql.rdd.fs.FileSystem;
import io.enginesql.rdd.internal.backend.Backend;
import io.enginesql.rdd.internal.fs.Compression;
import io.enginesql.rdd.internal.fs.FilePaths;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.graph.Task;
import io.enginesql.rdd.internal.io.FileNode;
import io.enginesql.rdd.internal.io.FolderWriter;
import io.enginesql.rdd.storage.StorageLevel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a context knows about nodes beyond the graph: names, storage levels and checkpoints. */
final class RddRegistry {
  private final Map<Node<?>, State> states = new WeakHashMap<>();
  private final Map<Node<?>, Boolean> awaitingCheckpoint =
      Collections.synchronizedMap(new WeakHashMap<>());

  volatile @Nullable String checkpointFolder;

  /** Shared by all the RDD objects that wrap one node. */
  static final class State {
    volatile @Nullable String name;
    volatile StorageLevel level = StorageLevel.NONE();
    volatile @Nullable String checkpointFile;
  }

  synchronized State state(Node<?> node) {
    return states.computeIfAbsent(node, key -> new State());
  }

  synchronized List<Node<?>> persisted() {
    List<Node<?>> nodes = new ArrayList<>(states.keySet());
    nodes.removeIf(node -> node.caching() == null);
    return nodes;
  }

  void requestCheckpoint(Node<?> node, boolean reliable) {
    if (!node.isLineageCut()) {
      awaitingCheckpoint.put(node, reliable);
    }
  }

  /**
   * After a job, saves the nodes in its lineage that asked for it, up to the first on each path.
   */
  void checkpointAfterJob(Node<?> last, Backend backend) {
    if (awaitingCheckpoint.isEmpty()) {
      return;
    }
    Set<Node<?>> due = new LinkedHashSet<>();
    Predicate<Node<?>> stopsHere =
        node -> {
          boolean waiting = awaitingCheckpoint.containsKey(node);
          if (waiting) {
            due.add(node);
          }
          return waiting;
        };
    if (!stopsHere.test(last)) {
      last.lineage(edge -> !stopsHere.test(edge.parent()));
    }
    for (Node<?> node : due) {
      Boolean reliable = awaitingCheckpoint.remove(node);
      if (reliable == null) {
        continue;
      }
      try {
        checkpoint(node, reliable, backend);
      } catch (RuntimeException e) {
        awaitingCheckpoint.put(node, reliable);
        throw e;
      }
    }
  }

  private <T> void checkpoint(Node<T> node, boolean reliable, Backend backend) {
    if (!reliable) {
      backend.runJob(node, (elements, task) -> true);
      node.cutLineage(new Lost<>(node.partitionCount()));
      return;
    }
    String folder = FilePaths.child(requireNonNull(checkpointFolder), "rdd-" + node.id());
    FolderWriter.save(backend, node, folder, Compression.NONE, FolderWriter::writeBlocks);
    FileSystem files = backend.environment().fileSystem(folder);
    Node<T> saved = FileNode.checkpoint(files, folder, node.partitionCount());
    saved.partitionCount();
    node.cutLineage(saved);
    state(node).checkpointFile = folder;
  }

  /** Stands behind a local checkpoint, whose only copy is the cache. */
  private static final class Lost<T> extends Node<T> {
    private static final long serialVersionUID = 1L;

    private final int count;

    Lost(int count) {
      super(List.of());
      this.count = count;
    }

    @Override
    protected int countPartitions() {
      return count;
    }

    @Override
    protected Iterator<T> compute(int partition, Task task) {
      throw new EngineException(
          "The data of a local checkpoint is gone, as its RDD was unpersisted."
              + " Use checkpoint() to keep it in files.");
    }

    @Override
    public String label() {
      return "local checkpoint";
    }
  }
}
