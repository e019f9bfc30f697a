package io.enginesql.rdd;

import io.enginesql.rdd.internal.api.ContextBase;

/** The entry point of the RDD API. */
public class EngineContext extends ContextBase {
  public EngineContext(EngineConf conf) {
    super(conf);
  }
}
