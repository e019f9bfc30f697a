package io.enginesql.cluster.internal.executor;

import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.internal.graph.Task;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What code that was typed into JShell calls on an executor, in place of using a static field. */
public final class ShellValues {
  private ShellValues() {}

  /** The task's own copy of a variable. */
  public static @Nullable Object read(String name) {
    String user = "The shell's variable " + shortName(name);
    if (!(Task.current() instanceof ExecutorTask task)) {
      throw new EngineException(user + " can only be read on the thread of a task.");
    }
    Map<String, @Nullable Object> variables = task.shellVariables();
    if (!variables.containsKey(name)) {
      throw new EngineException(user + " was not sent here. Read it in the task's own function.");
    }
    return variables.get(name);
  }

  public static void refuseAssignment(String name) {
    throw new EngineException(
        "A task cannot assign to the shell's variable "
            + shortName(name)
            + ". Use an accumulator.");
  }

  private static String shortName(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }
}
