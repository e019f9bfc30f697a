package io.enginesql.cluster.internal.link;

/** Carries an exception through Spark, which cannot load its class. */
public final class TaskFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final byte[] original;

  public TaskFailure(String message, StackTraceElement[] trace, byte[] original) {
    super(message);
    this.original = original;
    setStackTrace(trace);
  }

  /** The exception, as the engine has serialized it. */
  public byte[] original() {
    return original;
  }
}
