package io.enginesql.rdd.internal.embedded;

import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A failure that a test asks for, as {@code stage:partition:attempt:step}. It strikes when the task
 * checks for cancellation for that time, from 0. Any of the first three may be {@code *}.
 */
record InjectedFault(int stage, int partition, int attempt, int step) {
  private static final String SETTING = "engine.test.fail";
  private static final int ANY = -1;

  static @Nullable InjectedFault of(Map<String, String> settings) {
    String text = settings.get(SETTING);
    if (text == null) {
      return null;
    }
    if (!text.matches("((\\*|\\d{1,9}):){3}\\d{1,9}")) {
      throw new IllegalArgumentException(
          SETTING + " must be stage:partition:attempt:step, not '" + text + "'.");
    }
    int[] parts =
        Stream.of(text.split(":", -1))
            .mapToInt(part -> part.equals("*") ? ANY : Integer.parseInt(part))
            .toArray();
    return new InjectedFault(parts[0], parts[1], parts[2], parts[3]);
  }

  boolean strikes(int taskStage, int taskPartition, int taskAttempt) {
    return (stage == ANY || stage == taskStage)
        && (partition == ANY || partition == taskPartition)
        && (attempt == ANY || attempt == taskAttempt);
  }
}
