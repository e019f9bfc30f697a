package io.enginesql.rdd.serializer;

/** As the value of {@code spark.serializer}, this class's name chooses Kryo, the default. */
public final class KryoSerializer {
  private KryoSerializer() {}
}
