package io.enginesql.rdd.internal.backend;

import java.io.IOException;

/** Shows or records a context's events. Looked for only if one of the two settings is true. */
public interface Observer {
  String PAGES = "spark.ui.enabled";
  String EVENT_LOG = "spark.eventLog.enabled";

  /** Returns what to do when the context stops. */
  Runnable observe(Environment environment) throws IOException;
}
