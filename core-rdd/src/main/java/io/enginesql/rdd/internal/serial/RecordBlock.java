package io.enginesql.rdd.internal.serial;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/** So many encoded records, end to end. Never changed once made. */
public record RecordBlock(byte[] bytes, int count) {
  public static final BlockCodec<RecordBlock> CODEC = Codec.INSTANCE;

  private static final int OVERHEAD_BYTES = 96;

  public static RecordBlock concat(List<RecordBlock> blocks) {
    int length = 0;
    int count = 0;
    for (RecordBlock block : blocks) {
      length = Math.addExact(length, block.bytes.length);
      count += block.count;
    }
    ByteBuffer joined = ByteBuffer.allocate(length);
    blocks.forEach(block -> joined.put(block.bytes));
    return new RecordBlock(joined.array(), count);
  }

  private enum Codec implements BlockCodec<RecordBlock> {
    INSTANCE;

    @Override
    public long sizeInBytes(RecordBlock block) {
      return OVERHEAD_BYTES + block.bytes.length;
    }

    @Override
    public void write(RecordBlock block, DataOutput output) throws IOException {
      output.writeInt(block.count);
      output.writeInt(block.bytes.length);
      output.write(block.bytes);
    }

    @Override
    public RecordBlock read(DataInput input) throws IOException {
      int count = input.readInt();
      byte[] bytes = new byte[input.readInt()];
      input.readFully(bytes);
      return new RecordBlock(bytes, count);
    }
  }
}
