package io.enginesql.rdd.serializer;

/** As the value of {@code spark.serializer}, this class's name chooses Java serialization. */
public final class JavaSerializer {
  private JavaSerializer() {}
}
