package io.enginesql.udf.spi;

/** What a kernel or an accumulator may know about the task that it runs in. */
public interface KernelContext {
  int partition();

  /** When the query started, in microseconds since 1970. */
  long queryStartMicros();

  /** Throws if the query was cancelled. For kernels that can spend long on one batch. */
  void checkCancelled();

  /** Makes a kernel of an expression whose columns are the kernel's arguments, by position. */
  Kernel compile(Expression expression);
}
