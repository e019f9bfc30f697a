package io.enginesql.cluster.internal.executor;

import io.enginesql.cluster.internal.link.Engine;
import io.enginesql.cluster.internal.link.Isolation;
import io.enginesql.cluster.internal.wire.Question;
import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.internal.serial.JavaSerialization;

/** Asks the driver. */
record DriverLine(Engine.Host host) {
  @SuppressWarnings("unchecked")
  <A> A ask(Question<A> question) {
    byte[] bytes = host.ask(JavaSerialization.serialize(question));
    // The thread's own loader may be the one that is asking.
    Object answer =
        Isolation.within(
            DriverLine.class.getClassLoader(),
            () -> JavaSerialization.deserialize(bytes, 0, bytes.length));
    if (answer instanceof EngineException refusal) {
      throw refusal;
    }
    return (A) answer;
  }
}
