package io.enginesql.exec.internal.hash;

import io.enginesql.types.DataType;
import io.enginesql.vector.Batch;
import io.enginesql.vector.Layout;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.Vector;
import io.enginesql.vector.internal.Apart;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Numbers distinct keys from 0 in the order of their first appearance. Nulls are values like any
 * other. Each key column is first coded as longs, so that one index serves all types.
 */
public final class KeyTable {
  public static final int ABSENT = -1;

  private final List<DataType> types;
  private final @Nullable ValueDictionary[] dictionaries;
  private final KeyCoder[] inserters;
  private final CodeIndex index;

  private int[] numbers = new int[0];

  public KeyTable(List<DataType> types, int expectedSize) {
    this.types = types;
    dictionaries = new ValueDictionary[types.size()];
    for (int i = 0; i < dictionaries.length; i++) {
      dictionaries[i] =
          KeyCoder.needsDictionary(types.get(i)) ? new ValueDictionary(types.get(i)) : null;
    }
    inserters = newCoders(true);
    index = new CodeIndex(types.size(), expectedSize);
  }

  public int size() {
    return index.size();
  }

  /**
   * The number of each row's key, which is added if it is new. The next call overwrites the result.
   */
  public int[] insert(Batch keys) {
    numbers = numbers.length < keys.size() ? new int[keys.size()] : numbers;
    LongVector[] codes = encode(inserters, keys);
    Apart.run(() -> index.insert(codes, keys.size(), numbers));
    return numbers;
  }

  /**
   * Adds the keys, lists the rows at which a new one first appears, and returns how many there are.
   */
  public int insertNew(Batch keys, int[] newRows) {
    int first = size();
    insert(keys);
    int count = 0;
    for (int row = 0; row < keys.size(); row++) {
      if (numbers[row] == first + count) {
        newRows[count++] = row;
      }
    }
    return count;
  }

  /**
   * For one thread: gives the number of each row's key, or {@link #ABSENT}. Nothing may be inserted
   * any more.
   */
  public Function<Batch, int[]> newFinder() {
    KeyCoder[] coders = newCoders(false);
    return new Function<>() {
      private long[] room = new long[0];

      @Override
      public int[] apply(Batch keys) {
        room = room.length < keys.size() ? new long[keys.size()] : room;
        int[] found = new int[keys.size()];
        LongVector[] codes = encode(coders, keys);
        Apart.run(() -> index.find(codes, keys.size(), room, found));
        return found;
      }
    };
  }

  /** The keys with the given numbers. */
  public Batch keys(int[] wanted, int count) {
    Vector[] columns = new Vector[types.size()];
    Arrays.setAll(
        columns, column -> inserters[column].decode(index.codes(column).gather(wanted, count)));
    return new Batch(columns, count);
  }

  public long retainedBytes() {
    long bytes = index.retainedBytes();
    for (ValueDictionary dictionary : dictionaries) {
      bytes += dictionary == null ? 0 : dictionary.retainedBytes();
    }
    return bytes;
  }

  private KeyCoder[] newCoders(boolean inserting) {
    KeyCoder[] coders = new KeyCoder[types.size()];
    Arrays.setAll(
        coders,
        column -> new KeyCoder(Layout.of(types.get(column)), dictionaries[column], inserting));
    return coders;
  }

  private static LongVector[] encode(KeyCoder[] coders, Batch keys) {
    LongVector[] codes = new LongVector[coders.length];
    for (int column = 0; column < codes.length; column++) {
      KeyCoder coder = coders[column];
      Vector values = keys.column(column);
      codes[column] = Apart.get(() -> coder.encode(values));
    }
    return codes;
  }
}
