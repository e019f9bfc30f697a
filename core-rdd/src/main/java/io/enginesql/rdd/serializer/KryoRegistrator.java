package io.enginesql.rdd.serializer;

import com.esotericsoftware.kryo.Kryo;

/** Registers classes and serializers with Kryo. Name it in {@code spark.kryo.registrator}. */
public interface KryoRegistrator {
  /** Called for each new instance of Kryo. It must register the same classes every time. */
  void registerClasses(Kryo kryo);
}
