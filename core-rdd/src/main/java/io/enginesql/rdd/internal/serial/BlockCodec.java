package io.enginesql.rdd.internal.serial;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;

/** How blocks are measured, and written when they have to leave memory. Called by any thread. */
public interface BlockCodec<B> extends Serializable {
  /** The heap that the block holds on to. */
  long sizeInBytes(B block);

  void write(B block, DataOutput output) throws IOException;

  B read(DataInput input) throws IOException;
}
