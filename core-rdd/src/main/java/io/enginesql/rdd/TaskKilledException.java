package io.enginesql.rdd;

/** Unwinds a task whose job was cancelled or has failed. */
public class TaskKilledException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  public TaskKilledException(String reason) {
    super("The task was stopped: " + reason + ".");
    this.reason = reason;
  }

  public String reason() {
    return reason;
  }
}
