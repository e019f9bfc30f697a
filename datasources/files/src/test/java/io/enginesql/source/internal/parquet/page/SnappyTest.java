package io.enginesql.source.internal.parquet.page;

import static org.assertj.core.api.Assertions.assertThat;

import io.airlift.compress.snappy.SnappyCompressor;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SnappyTest {
  @Property(tries = 600, seed = "1")
  void undoesAnotherLibrarysCompression(
      @ForAll long seed,
      @ForAll @IntRange(max = 40) int bits,
      @ForAll @IntRange(min = 1, max = 12) int longestRun,
      @ForAll @IntRange(max = 9) int leadingBytes,
      @ForAll boolean ofLongs) {
    Random random = new Random(seed);
    int count = random.nextInt(random.nextBoolean() ? 40 : 20_000);
    ByteBuffer page =
        ByteBuffer.allocate(leadingBytes + count * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    page.position(leadingBytes);
    long origin = random.nextBoolean() ? 0 : random.nextLong();
    while (page.hasRemaining()) {
      long value = origin + random.nextLong(1L << bits);
      for (int run = random.nextInt(longestRun); run >= 0 && page.hasRemaining(); run--) {
        page.putLong(value);
      }
    }

    assertThat(decompress(compress(page.array()), page.capacity(), ofLongs))
        .isEqualTo(page.array());
  }

  private static byte[] compress(byte[] plain) {
    SnappyCompressor compressor = new SnappyCompressor();
    byte[] packed = new byte[compressor.maxCompressedLength(plain.length)];
    return Arrays.copyOf(
        packed, compressor.compress(plain, 0, plain.length, packed, 0, packed.length));
  }

  private static byte[] decompress(byte[] packed, int size, boolean ofLongs) {
    byte[] in = Arrays.copyOf(packed, packed.length + LittleEndian.PADDING);
    byte[] out = new byte[size + LittleEndian.PADDING];
    Arrays.fill(out, (byte) 0x5a);
    int written =
        Snappy.decompress(
            new PageCursor(in, 0, packed.length), new PageCursor(out, 0, size), ofLongs);
    return Arrays.copyOf(out, written);
  }
}
