package io.enginesql.source.internal.parquet.page;

import static io.enginesql.source.internal.file.error.CorruptFileException.check;
import static java.util.Objects.requireNonNull;

import io.enginesql.vector.FlatVector;
import io.enginesql.vector.VectorBuilder;
import java.io.IOException;
import java.util.Arrays;
import org.apache.parquet.format.ColumnMetaData;
import org.jspecify.annotations.Nullable;

/** Reads a leaf of a nested column: whole rows of levels, and the values that they announce. */
public final class LevelReader {
  private static final int WINDOW = 1024;

  private final Leaf leaf;
  private final ChunkPages pages;
  private final int[] windowRepetitions = new int[WINDOW];
  private final int[] windowDefinitions = new int[WINDOW];
  private int windowAt;
  private int windowEnd;
  private int pageEntries;
  private int entriesDecoded;
  private int valuesRead;
  private ChunkPages.@Nullable Page page;
  private @Nullable HybridDecoder indices;
  private @Nullable PageValues values;
  private long nextRow;

  private int[] repetitions = new int[WINDOW];
  private int[] definitions = new int[WINDOW];
  private int entries;
  private VectorBuilder present;

  public LevelReader(PageInput input, Leaf leaf, ColumnMetaData chunk) {
    this.leaf = leaf;
    this.pages = new ChunkPages(input, leaf, chunk);
    this.present = VectorBuilder.of(leaf.type(), 0);
  }

  /** Loads consecutive rows, for the other methods to describe. */
  public void load(long first, int rows) throws IOException {
    advance(first - nextRow, false);
    entries = 0;
    present = VectorBuilder.of(leaf.type(), rows);
    advance(rows, true);
    nextRow = first + rows;
  }

  public int entries() {
    return entries;
  }

  public int[] repetitions() {
    return repetitions;
  }

  public int[] definitions() {
    return definitions;
  }

  /** A slot for each entry that reaches the given level, null where it holds no value. */
  public FlatVector slots(int slotDefinition) {
    int count = present.size();
    int[] sources = new int[entries];
    int slots = 0;
    int next = 0;
    for (int i = 0; i < entries; i++) {
      if (definitions[i] >= slotDefinition) {
        sources[slots++] = definitions[i] == leaf.definition() ? next++ : count;
      }
    }
    if (slots == count) {
      return present.build();
    }
    present.appendNull();
    return present.build().gather(sources, slots);
  }

  private void advance(long rows, boolean keep) throws IOException {
    long left = rows;
    // A row may go on in the next page, so only the start of another row ends it.
    while (rows > 0 && (windowAt < windowEnd || fillWindow())) {
      int end = windowAt;
      int count = 0;
      for (; end < windowEnd && (left > 0 || windowRepetitions[end] != 0); end++) {
        left -= windowRepetitions[end] == 0 ? 1 : 0;
        count += windowDefinitions[end] == leaf.definition() ? 1 : 0;
      }
      if (keep) {
        keep(end - windowAt, count);
      }
      valuesRead += count;
      windowAt = end;
      if (end < windowEnd) {
        break;
      }
    }
    check(left == 0, "a column has fewer rows than its row group");
  }

  private void keep(int length, int count) throws IOException {
    if (length > repetitions.length - entries) {
      repetitions = Arrays.copyOf(repetitions, Math.multiplyExact(2, repetitions.length));
      definitions = Arrays.copyOf(definitions, repetitions.length);
    }
    System.arraycopy(windowRepetitions, windowAt, repetitions, entries, length);
    System.arraycopy(windowDefinitions, windowAt, definitions, entries, length);
    entries += length;
    if (count > 0 && indices != null) {
      FlatVector dictionary = pages.dictionary(false);
      int[] decoded = new int[count];
      indices.read(valuesRead, count, decoded);
      pages.checkIndices(decoded, count);
      present.append(dictionary, decoded, count);
    } else if (count > 0) {
      FlatVector physical = requireNonNull(values).read(valuesRead, count, count);
      present.appendAll(leaf.conversion().apply(physical));
    }
  }

  private boolean fillWindow() throws IOException {
    if (entriesDecoded == pageEntries) {
      if (!pages.hasNext()) {
        return false;
      }
      openPage();
    }
    windowAt = 0;
    windowEnd = Math.min(WINDOW, pageEntries - entriesDecoded);
    HybridDecoder repetitionsOfPage = requireNonNull(page).repetitions();
    if (repetitionsOfPage != null) {
      repetitionsOfPage.read(entriesDecoded, windowEnd, windowRepetitions);
    }
    HybridDecoder definitionsOfPage = page.definitions();
    if (definitionsOfPage != null) {
      definitionsOfPage.read(entriesDecoded, windowEnd, windowDefinitions);
    }
    entriesDecoded += windowEnd;
    return true;
  }

  private void openPage() throws IOException {
    pageEntries = pages.next();
    page = pages.open();
    entriesDecoded = 0;
    valuesRead = 0;
    HybridDecoder definitionsOfPage = page.definitions();
    int count =
        definitionsOfPage == null
            ? pageEntries
            : definitionsOfPage.countEqual(leaf.definition(), pageEntries);
    indices = count > 0 && page.usesDictionary() ? page.indices() : null;
    values = count > 0 && indices == null ? pages.values(page, count) : null;
  }
}
