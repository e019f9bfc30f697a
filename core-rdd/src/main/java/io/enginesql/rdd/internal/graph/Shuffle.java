package io.enginesql.rdd.internal.graph;

import io.enginesql.rdd.internal.serial.BlockCodec;

/**
 * A stage boundary. Each partition of the parent is a map task that emits blocks addressed to
 * reducers; a node that lists this dependency reads them with {@link Task#read}. The output is kept
 * for later jobs until it is released or this object becomes unreachable. A block must not change
 * once emitted, because it may be handed over by reference.
 */
public final class Shuffle<B> extends BlockOwner implements Dependency {
  private static final long serialVersionUID = 1L;

  private final Node<Routed<B>> parent;
  private final int reducerCount;
  private final BlockCodec<B> codec;

  /** A block and the number of the reducer it goes to. */
  public record Routed<B>(int reducer, B block) {}

  public Shuffle(Node<Routed<B>> parent, int reducerCount, BlockCodec<B> codec) {
    this.parent = parent;
    this.reducerCount = reducerCount;
    this.codec = codec;
  }

  @Override
  public Node<Routed<B>> parent() {
    return parent;
  }

  public int reducerCount() {
    return reducerCount;
  }

  public BlockCodec<B> codec() {
    return codec;
  }
}
