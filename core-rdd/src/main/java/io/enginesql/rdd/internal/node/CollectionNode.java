package io.enginesql.rdd.internal.node;

import io.enginesql.rdd.internal.collect.Counted;
import io.enginesql.rdd.internal.graph.Node;
import io.enginesql.rdd.internal.graph.Task;
import io.enginesql.rdd.internal.serial.DataSerializer;
import io.enginesql.rdd.internal.serial.Prototype;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Slices of a list from the driver. Tasks get copies of any elements that they could change. */
public final class CollectionNode<T> extends Node<T> {
  private static final long serialVersionUID = 1L;

  private final ArrayList<Slice<T>> slices = new ArrayList<>();

  private interface Slice<T> extends Serializable {
    List<T> elements();
  }

  private record Shared<T>(List<T> elements) implements Slice<T> {}

  private record Copied<T>(Prototype<List<T>> prototype) implements Slice<T> {
    @Override
    public List<T> elements() {
      return prototype.copy();
    }
  }

  public CollectionNode(List<T> elements, int sliceCount, DataSerializer serializer) {
    super(List.of());
    for (long i = 0; i < sliceCount; i++) {
      int start = (int) (i * elements.size() / sliceCount);
      int end = (int) ((i + 1) * elements.size() / sliceCount);
      List<T> slice = new ArrayList<>(elements.subList(start, end));
      slices.add(
          slice.stream().allMatch(Prototype::isImmutable)
              ? new Shared<>(slice)
              : new Copied<>(new Prototype<>(slice, serializer)));
    }
  }

  @Override
  protected int countPartitions() {
    return slices.size();
  }

  @Override
  protected Iterator<T> compute(int partition, Task task) {
    return Counted.over(slices.get(partition).elements(), task);
  }

  @Override
  public String label() {
    return "parallelize";
  }
}
