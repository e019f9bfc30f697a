package io.enginesql.rdd.internal.embedded;

import io.enginesql.rdd.internal.backend.Environment;
import java.util.HashSet;
import java.util.Set;

/** The budget and the files of one table, which can be given back after the table is gone. */
final class Holdings {
  private final Environment environment;
  private final Set<AutoCloseable> resources = new HashSet<>();
  private boolean closed;

  Holdings(Environment environment) {
    this.environment = environment;
  }

  Environment environment() {
    return environment;
  }

  /** Takes over a resource; closes it at once if the table has been released meanwhile. */
  synchronized void adopt(AutoCloseable resource) {
    resources.add(resource);
    if (closed) {
      close();
    }
  }

  synchronized void close() {
    closed = true;
    for (AutoCloseable resource : resources) {
      try {
        resource.close();
      } catch (Exception e) {
        environment.log().warn("Could not free stored blocks", e);
      }
    }
    resources.clear();
  }
}
