package io.enginesql.cluster.internal.wire;

import io.enginesql.rdd.internal.serial.BlockCodec;
import java.util.Iterator;

/** What the stand-ins in a stage's code need of the executor's task. */
public interface RemoteTask {
  <B> Iterator<B> readCache(int cache, int partition, BlockCodec<B> codec);
}
