package io.enginesql.rdd.internal.memory;

import org.jspecify.annotations.Nullable;

/** Hears of the reservations that a thread makes and of what it spills, while it is entered. */
public abstract class Usage {
  private static final ThreadLocal<@Nullable Usage> CURRENT = new ThreadLocal<>();

  /** Makes this thread's work count for a usage, or for none. Returns the one to restore. */
  public static @Nullable Usage enter(@Nullable Usage usage) {
    Usage outer = CURRENT.get();
    CURRENT.set(usage);
    return outer;
  }

  static @Nullable Usage current() {
    return CURRENT.get();
  }

  /** A reservation has grown or shrunk. Any thread may call this. */
  protected abstract void reserved(long change);

  protected abstract void spilled(long bytes);
}
