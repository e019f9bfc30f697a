package io.enginesql.sql.internal.typed;

import static java.util.Objects.requireNonNull;

import io.enginesql.rdd.internal.graph.Task;

/** The task in which a mapper runs. */
final class Tasks {
  private Tasks() {}

  static Task current() {
    return requireNonNull(Task.current(), "A mapper runs only in a task.");
  }
}
