package io.enginesql.source.internal.parquet.page;

import static java.util.Objects.requireNonNull;

import io.enginesql.vector.ConstantVector;
import io.enginesql.vector.DictionaryVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Vector;
import io.enginesql.vector.VectorBuilder;
import io.enginesql.vector.internal.Apart;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.parquet.format.ColumnMetaData;
import org.jspecify.annotations.Nullable;

/** Reads a primitive column at the top of the schema, decoding only the rows that are wanted. */
public final class FlatColumnReader implements ColumnReader {
  private final Leaf leaf;
  private final ChunkPages pages;
  private long pageStart;
  private long pageEnd;
  private @Nullable PageNulls pageNulls;
  private int valueCount;
  private @Nullable HybridDecoder indices;
  private @Nullable PageValues values;
  private int[] positions = new int[0];

  public FlatColumnReader(PageInput input, Leaf leaf, ColumnMetaData chunk) {
    this.leaf = leaf;
    this.pages = new ChunkPages(input, leaf, chunk);
  }

  @Override
  public long pageEnd() {
    return pageEnd;
  }

  @Override
  public Vector read(long first, int @Nullable [] rows, int count) throws IOException {
    List<Vector> pieces = new ArrayList<>(2);
    for (int done = 0; done < count; ) {
      seek(first + (rows == null ? done : rows[done]));
      int limit = (int) Math.min(pageEnd - first, Integer.MAX_VALUE);
      int end = rows == null ? Math.min(count, limit) : countBelow(rows, count, limit);
      int shift = (int) (first - pageStart);
      if (valueCount == 0) {
        pieces.add(ConstantVector.of(leaf.type(), null, end - done));
      } else {
        int from = done;
        pieces.add(
            Apart.get(
                () ->
                    rows == null
                        ? readRange(shift + from, end - from)
                        : readRows(shift, rows, from, end - from)));
      }
      done = end;
    }
    return pieces.size() == 1 ? pieces.get(0) : Apart.get(() -> concatenate(pieces, count));
  }

  private static int countBelow(int[] rows, int count, int limit) {
    if (rows[count - 1] < limit) {
      return count;
    }
    int found = Arrays.binarySearch(rows, 0, count, limit);
    return found < 0 ? ~found : found;
  }

  private void seek(long row) throws IOException {
    if (row >= pageEnd) {
      Apart.run(() -> openPageOf(row));
    }
  }

  private void openPageOf(long row) throws IOException {
    while (row >= pageEnd) {
      pageStart = pageEnd;
      pageEnd += pages.next();
    }
    int rowCount = (int) (pageEnd - pageStart);
    ChunkPages.Page page = pages.open();
    pageNulls = page.definitions() == null ? null : PageNulls.of(page.definitions(), rowCount);
    valueCount = pageNulls == null ? rowCount : pageNulls.valuesBefore(rowCount);
    indices = valueCount > 0 && page.usesDictionary() ? page.indices() : null;
    values = valueCount > 0 && indices == null ? pages.values(page, valueCount) : null;
  }

  private Vector readRange(int firstRow, int size) throws IOException {
    int first = firstRow;
    int count = size;
    long[] nulls = null;
    if (pageNulls != null) {
      first = pageNulls.valuesBefore(firstRow);
      count = pageNulls.valuesBefore(firstRow + size) - first;
      nulls = count == size ? null : pageNulls.range(firstRow, size);
    }
    if (indices != null) {
      int[] decoded = new int[size];
      indices.read(first, count, decoded);
      if (nulls != null) {
        PageNulls.spread(decoded, count, nulls, size);
      }
      return lookUp(decoded, nulls, size);
    }
    FlatVector decoded = requireNonNull(values).read(first, count, size);
    if (nulls != null) {
      PageNulls.spread(decoded, count, nulls);
    }
    return convert(decoded, nulls);
  }

  private Vector readRows(int shift, int[] rows, int from, int count) throws IOException {
    if (positions.length < count) {
      positions = new int[Math.max(count, rows.length)];
    }
    int[] wanted = positions;
    for (int i = 0; i < count; i++) {
      wanted[i] = rows[from + i] + shift;
    }
    long[] nulls = pageNulls == null ? null : pageNulls.toValuePositions(wanted, count, valueCount);
    if (indices != null) {
      int[] decoded = new int[count];
      indices.pick(wanted, count, decoded);
      return lookUp(decoded, nulls, count);
    }
    return convert(requireNonNull(values).pick(wanted, count), nulls);
  }

  private Vector convert(FlatVector physical, long @Nullable [] nulls) {
    if (nulls == null) {
      return leaf.conversion().apply(physical);
    }
    return leaf.conversion().apply(physical.withNulls(nulls));
  }

  private Vector lookUp(int[] decoded, long @Nullable [] nulls, int size) throws IOException {
    FlatVector dictionary = pages.dictionary(nulls != null || pages.mayHaveNulls());
    int entries = pages.dictionarySize();
    if (requireNonNull(indices).largest() >= entries) {
      pages.checkIndices(decoded, size);
    }
    for (int word = 0; nulls != null && word < nulls.length; word++) {
      for (long bits = nulls[word]; bits != 0; bits &= bits - 1) {
        decoded[(word << 6) + Long.numberOfTrailingZeros(bits)] = entries;
      }
    }
    return new DictionaryVector(dictionary, decoded, size);
  }

  private Vector concatenate(List<Vector> pieces, int size) {
    if (pieces.get(0) instanceof DictionaryVector head) {
      int[] joined = new int[size];
      int done = 0;
      for (Vector piece : pieces) {
        if (piece instanceof DictionaryVector next && next.dictionary() == head.dictionary()) {
          System.arraycopy(next.indices(), 0, joined, done, piece.size());
          done += piece.size();
        }
      }
      if (done == size) {
        return new DictionaryVector(head.dictionary(), joined, size);
      }
    }
    VectorBuilder builder = VectorBuilder.of(leaf.type(), size);
    for (Vector piece : pieces) {
      builder.appendAll(piece);
    }
    return builder.build();
  }
}
