package io.enginesql.function.internal.aggregate.summary;

import io.enginesql.function.internal.hash.ValueHash;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.BytesVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.VectorBuilder;
import java.nio.ByteBuffer;
import java.util.Random;
import java.util.stream.LongStream;

/** A count-min sketch of integers or bytes. Its state is the format that Spark's reader takes. */
public final class CountMinSketch implements Summary {
  private static final int VERSION = 1;
  private static final int HEADER_BYTES = 20;

  private final int width;
  private final long[] multipliers;
  private final long[] counts;
  private long total;

  public CountMinSketch(int depth, int width, int seed) {
    this.width = width;
    Random random = new Random(seed);
    multipliers =
        LongStream.generate(() -> random.nextInt(Integer.MAX_VALUE)).limit(depth).toArray();
    counts = new long[depth * width];
  }

  @Override
  public void add(FlatVector values, int row) {
    total++;
    if (values instanceof BytesVector) {
      int first = (int) ValueHash.MURMUR.ofBytes(values.getBytes(row), 0);
      int step = (int) ValueHash.MURMUR.ofBytes(values.getBytes(row), first);
      for (int i = 0; i < multipliers.length; i++) {
        counts[i * width + Math.abs((first + i * step) % width)]++;
      }
    } else {
      for (int i = 0; i < multipliers.length; i++) {
        long product = multipliers[i] * values.getLong(row);
        counts[
            i * width
                + (int) ((product + (product >> Integer.SIZE)) & Integer.MAX_VALUE) % width]++;
      }
    }
  }

  @Override
  public void merge(ByteBuffer state) {
    int start = state.position();
    total += state.getLong(start + Integer.BYTES);
    state.position(start + HEADER_BYTES + Long.BYTES * multipliers.length);
    for (int i = 0; i < counts.length; i++) {
      counts[i] += state.getLong();
    }
  }

  @Override
  public byte[] state() {
    ByteBuffer state =
        ByteBuffer.allocate(HEADER_BYTES + Long.BYTES * (multipliers.length + counts.length));
    state.putInt(VERSION).putLong(total).putInt(multipliers.length).putInt(width);
    state.asLongBuffer().put(multipliers).put(counts);
    return state.array();
  }

  @Override
  public void appendResult(VectorBuilder out) {
    out.appendBytes(Bytes.of(state()));
  }

  @Override
  public long retainedBytes() {
    return 8L * counts.length;
  }
}
