package io.enginesql.cluster.internal.wire;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/** What an executor can ask the driver. {@code A} is the answer. */
public sealed interface Question<A> extends Serializable {
  /** The context's settings. */
  record Settings() implements Question<Map<String, String>> {}

  /** Where a loader of the driver finds a class. Empty if it does not. */
  record FindClass(int loader, String name) implements Question<List<ClassFile>> {}

  /** The bytes are empty if the class is among those that were shipped. */
  record ClassFile(int definingLoader, byte[] bytes) implements Serializable {}

  /** The contents of the resources of a name that a loader of the driver finds. */
  record FindResources(int loader, String name) implements Question<List<byte[]>> {}

  /** A text that changes when a jar of the driver does. */
  record JarVersion(String path) implements Question<String> {}

  /** Some bytes of a jar of the driver; none at its end. */
  record ReadJar(String path, long position) implements Question<byte[]> {}

  /** Whether a map task has routed its rows as any earlier attempt that was read from did. */
  record ConfirmOutput(long stageKey, int partition, long checksum) implements Question<Boolean> {}

  /** Ends a job with an error that no retry can cure. */
  record FailJob(int jobId, byte[] exception) implements Question<Boolean> {}
}
