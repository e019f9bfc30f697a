package io.enginesql.source.internal.parquet;

import io.enginesql.source.internal.file.FileInput;
import io.enginesql.source.internal.file.schema.Conversions;
import io.enginesql.source.internal.parquet.page.Leaf;
import io.enginesql.source.internal.parquet.page.LittleEndian;
import io.enginesql.types.DecimalType;
import io.enginesql.vector.Bytes;
import io.enginesql.vector.Layout;
import io.enginesql.vector.internal.XxHash64;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.apache.parquet.format.BloomFilterHeader;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;

/** Asks a chunk's split-block Bloom filter, reading only the blocks that the values fall in. */
final class BloomFilter {
  private static final int MOST_VALUES = 32;
  private static final int BLOCK_BYTES = 32;
  private static final int[] SALTS = {
    0x47b6137b, 0x44974d91, 0x8824ad5b, 0xa2b7289d, 0x705495c7, 0x2df1424b, 0x9efc4947, 0x5c6bfb31
  };

  private BloomFilter() {}

  /** Whether the filter exists, and the values are few and stored as they are boxed. */
  static boolean applies(Leaf leaf, ColumnMetaData chunk, List<Object> values) {
    return chunk.bloom_filter_offset > 0
        && values.size() <= MOST_VALUES
        && leaf.conversion() == Conversions.NONE
        && chunk.type != Type.BOOLEAN
        && Layout.of(leaf.type()) != Layout.DOUBLE;
  }

  static boolean mayContainAny(
      FileInput input, Leaf leaf, ColumnMetaData chunk, List<Object> values) throws IOException {
    FileInput.Stream stream = input.streamAt(chunk.bloom_filter_offset, BLOCK_BYTES);
    BloomFilterHeader header = Util.readBloomFilterHeader(stream);
    long blocks = header.numBytes / BLOCK_BYTES;
    if (blocks <= 0
        || !header.algorithm.isSetBLOCK()
        || !header.hash.isSetXXHASH()
        || !header.compression.isSetUNCOMPRESSED()) {
      return true;
    }
    for (Object value : values) {
      byte[] plain = plain(leaf, chunk.type, value);
      long hash = XxHash64.hash(plain, 0, plain.length, 0);
      long blockAt = stream.position() + (((hash >>> 32) * blocks) >>> 32) * BLOCK_BYTES;
      byte[] block = input.read(blockAt, BLOCK_BYTES);
      int all = 1;
      for (int i = 0; i < SALTS.length; i++) {
        all &= LittleEndian.intAt(block, i * Integer.BYTES) >>> (((int) hash * SALTS[i]) >>> 27);
      }
      if (all != 0) {
        return true;
      }
    }
    return false;
  }

  private static byte[] plain(Leaf leaf, Type physical, Object value) {
    if (value instanceof Bytes bytes) {
      return bytes.toArray();
    }
    long number =
        value instanceof BigDecimal decimal
            ? decimal.movePointRight(((DecimalType) leaf.type()).scale()).longValue()
            : (Long) value;
    byte[] plain = new byte[Long.BYTES];
    LittleEndian.putLong(plain, 0, number);
    return physical == Type.INT32 ? Arrays.copyOf(plain, Integer.BYTES) : plain;
  }
}
