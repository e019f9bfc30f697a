package io.enginesql.source.internal.parquet.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class HybridDecoderTest {
  /** Runs of either kind and of any length, with the values that they hold. */
  private record Encoded(byte[] bytes, int width, int[] values) {
    static Encoded random(Random random, int width) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      List<Integer> values = new ArrayList<>();
      for (int run = random.nextInt(300); run >= 0; run--) {
        int length = 1 + random.nextInt(random.nextInt(8) == 0 ? 150 : 9);
        boolean packed = random.nextBoolean();
        for (int header = length << 1 | (packed ? 1 : 0); header > 0; header >>>= 7) {
          bytes.write((header & 0x7f) | (header > 0x7f ? 0x80 : 0));
        }
        BitSet bits = new BitSet();
        int stored = packed ? length * 8 : 1;
        for (int i = 0; i < stored; i++) {
          int value = (int) random.nextLong(1L << width);
          for (int bit = 0; bit < width; bit++) {
            bits.set(i * width + bit, (value >>> bit & 1) == 1);
          }
          values.addAll(Collections.nCopies(packed ? 1 : length, value));
        }
        bytes.writeBytes(Arrays.copyOf(bits.toByteArray(), (stored * width + 7) / 8));
      }
      return new Encoded(
          bytes.toByteArray(), width, values.stream().mapToInt(Integer::intValue).toArray());
    }

    HybridDecoder open() {
      byte[] padded = Arrays.copyOf(bytes, bytes.length + LittleEndian.PADDING);
      return new HybridDecoder(new PageCursor(padded, 0, bytes.length), width);
    }
  }

  @Property(tries = 200, seed = "1")
  void readsRangesWithGaps(@ForAll long seed, @ForAll @IntRange(max = 32) int width) {
    Random random = new Random(seed);
    Encoded encoded = Encoded.random(random, width);
    HybridDecoder decoder = encoded.open();
    int first = 0;
    while (first < encoded.values.length) {
      int[] read = new int[Math.min(1 + random.nextInt(400), encoded.values.length - first)];
      decoder.read(first, read.length, read);
      assertThat(read).isEqualTo(Arrays.copyOfRange(encoded.values, first, first + read.length));
      first += read.length + (random.nextBoolean() ? 0 : random.nextInt(500));
    }
  }

  @Property(tries = 200, seed = "2")
  void picksValues(@ForAll long seed, @ForAll @IntRange(max = 32) int width) {
    Random random = new Random(seed);
    Encoded encoded = Encoded.random(random, width);
    int oneIn = 1 + random.nextInt(100);
    int[] positions =
        IntStream.range(0, encoded.values.length).filter(i -> random.nextInt(oneIn) == 0).toArray();
    int[] picked = new int[positions.length];

    encoded.open().pick(positions, positions.length, picked);

    assertThat(picked).isEqualTo(IntStream.of(positions).map(i -> encoded.values[i]).toArray());
  }

  @Property(tries = 300, seed = "3")
  void marksTheZeros(@ForAll long seed) {
    Random random = new Random(seed);
    Encoded encoded = Encoded.random(random, 1);
    int count = Math.max(1, encoded.values.length - random.nextInt(100));

    long[] zeros = encoded.open().zeros(count);

    assertThat(BitSet.valueOf(zeros == null ? new long[0] : zeros).stream().toArray())
        .isEqualTo(IntStream.range(0, count).filter(i -> encoded.values[i] == 0).toArray());
  }
}
