package io.enginesql.source.internal.parquet.page;

import static io.enginesql.source.internal.file.error.CorruptFileException.check;
import static java.util.Objects.requireNonNull;

import io.enginesql.source.internal.file.error.CorruptFileException;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Layout;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.Nulls;
import io.enginesql.vector.Selections;
import io.enginesql.vector.internal.Apart;
import java.io.IOException;
import java.util.Arrays;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Type;
import org.jspecify.annotations.Nullable;

/** Walks the pages of a column chunk. Only headers are read until a page is opened. */
public final class ChunkPages {
  private static final byte[] NO_BUFFER = new byte[0];

  private final PageInput input;
  private final Leaf leaf;
  private final ColumnMetaData chunk;
  private final boolean vectorsKeepPage;
  private long position;
  private long valuesLeft;
  private PageInput.@Nullable Located current;
  private PageInput.@Nullable Located dictionaryPage;
  private @Nullable FlatVector dictionary;
  private int dictionarySize;
  private byte[] spare = NO_BUFFER;

  ChunkPages(PageInput input, Leaf leaf, ColumnMetaData chunk) {
    this.input = input;
    this.leaf = leaf;
    this.chunk = chunk;
    this.vectorsKeepPage = Layout.of(leaf.type()) == Layout.BYTES;
    this.position = firstPageAt(chunk);
    this.valuesLeft = chunk.num_values;
  }

  /** Where a chunk starts. Writers put a zero for a dictionary or for data that they lack. */
  public static long firstPageAt(ColumnMetaData chunk) {
    long dictionaryAt = chunk.dictionary_page_offset;
    return dictionaryAt > 0
            && (dictionaryAt < chunk.data_page_offset || chunk.data_page_offset == 0)
        ? dictionaryAt
        : chunk.data_page_offset;
  }

  /** An open page: its levels, if it has any, and the bytes of its values. */
  record Page(
      @Nullable HybridDecoder repetitions,
      @Nullable HybridDecoder definitions,
      Encoding encoding,
      PageCursor values) {
    boolean usesDictionary() {
      return encoding == Encoding.RLE_DICTIONARY || encoding == Encoding.PLAIN_DICTIONARY;
    }

    HybridDecoder indices() {
      return new HybridDecoder(values, values.readByte());
    }
  }

  boolean hasNext() {
    return valuesLeft > 0;
  }

  /** Moves to the next data page, and returns its number of values with the nulls. */
  int next() throws IOException {
    check(hasNext(), "a column has fewer rows than its row group");
    while (true) {
      PageInput.Located page = Apart.get(() -> input.header(position));
      position = page.end();
      PageHeader header = page.header();
      if (header.type == PageType.DICTIONARY_PAGE) {
        dictionaryPage = page;
      } else if (header.type != PageType.INDEX_PAGE) {
        int count = entries(header);
        check(count >= 0 && count <= valuesLeft, "a page has more values than its column");
        if (count > 0) {
          valuesLeft -= count;
          current = page;
          return count;
        }
      }
    }
  }

  Page open() throws IOException {
    PageInput.Located page = requireNonNull(current);
    PageHeader header = page.header();
    Encoding encoding =
        header.isSetData_page_header_v2()
            ? header.data_page_header_v2.encoding
            : header.data_page_header.encoding;
    boolean reusable =
        !vectorsKeepPage
            || encoding == Encoding.RLE_DICTIONARY
            || encoding == Encoding.PLAIN_DICTIONARY;
    PageCursor body = Apart.get(() -> input.body(page, chunk, reusable ? spare : NO_BUFFER));
    if (reusable) {
      spare = body.data;
    }
    if (header.isSetData_page_header_v2()) {
      var second = header.data_page_header_v2;
      return new Page(
          levels(body.slice(second.repetition_levels_byte_length), leaf.repetition()),
          levels(body.slice(second.definition_levels_byte_length), leaf.definition()),
          encoding,
          body);
    }
    var first = header.data_page_header;
    return new Page(
        firstVersionLevels(
            body, first.repetition_level_encoding, leaf.repetition(), first.num_values),
        firstVersionLevels(
            body, first.definition_level_encoding, leaf.definition(), first.num_values),
        encoding,
        body);
  }

  /** The decoder for a page of {@code count} values that uses no dictionary. */
  PageValues values(Page page, int count) {
    PageCursor in = page.values();
    return switch (page.encoding()) {
      case PLAIN -> PlainValues.of(leaf.element(), in, count);
      case BYTE_STREAM_SPLIT -> PlainValues.of(leaf.element(), joinStreams(in, count), count);
      case DELTA_BINARY_PACKED ->
          new PageValues.Decoded(DeltaValues.integers(in, count, chunk.type == Type.INT32));
      case DELTA_LENGTH_BYTE_ARRAY -> new PageValues.Decoded(DeltaValues.strings(in, count));
      case DELTA_BYTE_ARRAY -> new PageValues.Decoded(DeltaValues.prefixedStrings(in, count));
      case RLE -> {
        int[] bits = new int[count];
        new HybridDecoder(in.prefixedSlice(), 1).read(0, count, bits);
        long[] truths = Arrays.stream(bits).asLongStream().toArray();
        yield new PageValues.Decoded(new LongVector(truths, null, count));
      }
      default -> throw new CorruptFileException("values cannot be encoded as " + page.encoding());
    };
  }

  /**
   * The converted dictionary: the same object throughout the chunk, unless its statistics deny
   * nulls that it has.
   *
   * @param withNull whether a null entry must follow the others
   */
  FlatVector dictionary(boolean withNull) throws IOException {
    FlatVector entries = dictionary == null ? readDictionary() : dictionary;
    if (withNull && entries.size() == dictionarySize) {
      int size = dictionarySize + 1;
      long[] nulls = Nulls.allocate(size);
      Nulls.set(nulls, dictionarySize);
      entries =
          entries
              .gather(Arrays.copyOf(Selections.all(dictionarySize), size), size)
              .withNulls(nulls);
    }
    dictionary = entries;
    return entries;
  }

  /** The number of the dictionary's entries, without the null one. */
  int dictionarySize() {
    return dictionarySize;
  }

  /** Whether the statistics leave room for a null. */
  boolean mayHaveNulls() {
    var statistics = chunk.statistics;
    return leaf.definition() > 0
        && (statistics == null || !statistics.isSetNull_count() || statistics.null_count != 0);
  }

  void checkIndices(int[] indices, int count) {
    int last = dictionarySize - 1;
    int signs = 0;
    for (int i = 0; i < count; i++) {
      signs |= (last - indices[i]) | indices[i];
    }
    check(signs >= 0, "a value points outside its dictionary");
  }

  private FlatVector readDictionary() throws IOException {
    check(dictionaryPage != null, "a page needs a dictionary that its column lacks");
    dictionarySize = requireNonNull(dictionaryPage).header().dictionary_page_header.num_values;
    check(dictionarySize > 0, "a page needs a dictionary that is empty");
    PageCursor body = input.body(dictionaryPage, chunk, NO_BUFFER);
    PageValues entries = PlainValues.of(leaf.element(), body, dictionarySize);
    return leaf.conversion().apply(entries.read(0, dictionarySize, dictionarySize));
  }

  private PageCursor joinStreams(PageCursor in, int count) {
    int width = PlainValues.width(leaf.element());
    int start = in.take((long) width * count);
    byte[] joined = new byte[width * count];
    for (int stream = 0; stream < width; stream++) {
      for (int i = 0; i < count; i++) {
        joined[i * width + stream] = in.data[start + stream * count + i];
      }
    }
    return new PageCursor(joined, 0, joined.length);
  }

  private static int entries(PageHeader header) {
    return header.isSetData_page_header_v2()
        ? header.data_page_header_v2.num_values
        : header.data_page_header.num_values;
  }

  private static @Nullable HybridDecoder levels(PageCursor in, int greatest) {
    return greatest == 0 ? null : new HybridDecoder(in, LittleEndian.bitWidth(greatest));
  }

  private static @Nullable HybridDecoder firstVersionLevels(
      PageCursor body, Encoding encoding, int greatest, int count) {
    if (greatest == 0) {
      return null;
    }
    if (encoding != Encoding.BIT_PACKED) {
      return levels(body.prefixedSlice(), greatest);
    }
    // The oldest files pack from the highest bit down: rewrite them as one packed run.
    int width = LittleEndian.bitWidth(greatest);
    long bits = (long) count * width;
    int start = body.take((bits + 7) >>> 3);
    byte[] header = {-1, -1, -1, -1, 0x0f};
    int end = header.length + body.position - start;
    byte[] run = Arrays.copyOf(header, end + LittleEndian.PADDING);
    for (long bit = 0; bit < bits; bit++) {
      int value = (body.data[start + (int) (bit >>> 3)] >>> (~bit & 7)) & 1;
      long target = bit + width - 1 - 2 * (bit % width);
      run[header.length + (int) (target >>> 3)] |= (byte) (value << (target & 7));
    }
    return levels(new PageCursor(run, 0, end), greatest);
  }
}
