package io.enginesql.rdd.broadcast;

import java.io.Serializable;

/** A handle to a read-only value. Capturing it in a function does not copy the value. */
public abstract class Broadcast<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final long id;

  protected Broadcast(long id) {
    this.id = id;
  }

  public long id() {
    return id;
  }

  /** The value, which tasks share and must not change. */
  public abstract T value();

  /** The same as {@link #value()}. */
  public T getValue() {
    return value();
  }

  public void unpersist() {
    unpersist(false);
  }

  /** Drops the executors' copies; they fetch the value again when it is next used. */
  public abstract void unpersist(boolean blocking);

  /** Frees the value everywhere. It cannot be used afterwards. */
  public abstract void destroy();

  /** The same as {@link #destroy()}: the flag has no effect. */
  public void destroy(boolean blocking) {
    destroy();
  }

  @Override
  public String toString() {
    return "Broadcast(" + id + ")";
  }
}
