package io.enginesql.rdd;

/** The ways of running a job, all of which must give the same answers. */
enum Mode {
  IN_MEMORY("engine.memory.budget", "256m"),
  SPILLING("engine.memory.budget", "4k"),
  SERIALIZED("engine.test.serializeTasks", "true"),
  JAVA_SERIALIZER("spark.serializer", "org.apache.spark.serializer.JavaSerializer");

  private final String key;
  private final String value;

  Mode(String key, String value) {
    this.key = key;
    this.value = value;
  }

  EngineConf conf() {
    return new EngineConf()
        .setMaster(System.getProperty("test.master", "local[2]"))
        .set(key, value);
  }

  EngineContext start() {
    return new EngineContext(conf());
  }
}
