package io.enginesql.rdd.serializer;

import com.esotericsoftware.kryo.Kryo;

/** Registers classes and serializers with Kryo. Name it in {@code spark.kryo.registrator}. */
public interface KryoRegistrator {
  void registerClasses(Kryo kryo);
}
