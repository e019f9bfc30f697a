package io.enginesql.exec.internal.hash;

import static java.util.Objects.requireNonNull;

import io.enginesql.types.DataType;
import io.enginesql.vector.ConstantVector;
import io.enginesql.vector.DictionaryVector;
import io.enginesql.vector.DoubleVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Layout;
import io.enginesql.vector.LongVector;
import io.enginesql.vector.Nulls;
import io.enginesql.vector.Selections;
import io.enginesql.vector.Vector;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Turns the values of one key column into longs that are equal exactly when the values are, and
 * back.
 */
final class KeyCoder {
  private static final int UNSEEN = Integer.MIN_VALUE;
  private static final int ENTRIES_PER_ROW_WORTH_CACHING = 16;

  private final Layout layout;
  private final @Nullable ValueDictionary dictionary;
  private final boolean inserting;
  private long[] codes = new long[0];
  private @Nullable FlatVector cachedEntries;
  private int @Nullable [] cachedCodes;
  private long rowsServed;

  KeyCoder(Layout layout, @Nullable ValueDictionary dictionary, boolean inserting) {
    this.layout = layout;
    this.dictionary = dictionary;
    this.inserting = inserting;
  }

  static boolean needsDictionary(DataType type) {
    return Layout.of(type) != Layout.LONG && Layout.of(type) != Layout.DOUBLE;
  }

  /** The result is overwritten by the next call. */
  LongVector encode(Vector values) {
    if (layout == Layout.LONG && !(values instanceof DictionaryVector)) {
      return (LongVector) values.flatten();
    }
    int size = values.size();
    codes = codes.length < size ? new long[size] : codes;
    long[] nulls = null;
    if (layout == Layout.LONG && values instanceof DictionaryVector encoded) {
      gather(((LongVector) encoded.dictionary()).values(), encoded.indices(), size, codes);
      nulls = Nulls.gather(encoded.dictionary().nulls(), encoded.indices(), size);
    } else if (dictionary == null) {
      nulls = encodeDoubles((DoubleVector) values.flatten());
    } else if (values instanceof ConstantVector constant) {
      Arrays.fill(codes, 0, size, dictionary.code(constant.value(), 0, inserting));
    } else if (values instanceof DictionaryVector encoded && useCache(encoded)) {
      encodeEntries(dictionary, encoded, requireNonNull(cachedCodes));
    } else {
      dictionary.codes(values.flatten(), Selections.firstRows(size), size, inserting, codes);
    }
    return new LongVector(codes, nulls, size);
  }

  Vector decode(LongVector stored) {
    if (layout == Layout.LONG) {
      return stored;
    }
    if (dictionary == null) {
      return new DoubleVector(
          Arrays.stream(stored.values()).mapToDouble(Double::longBitsToDouble).toArray(),
          stored.nulls(),
          stored.size());
    }
    int[] indices = new int[stored.size()];
    for (int row = 0; row < indices.length; row++) {
      indices[row] = stored.getInt(row);
    }
    return new DictionaryVector(dictionary.values(), indices, indices.length);
  }

  private static void gather(long[] entries, int[] indices, int size, long[] target) {
    for (int row = 0; row < size; row++) {
      target[row] = entries[indices[row]];
    }
  }

  private long @Nullable [] encodeDoubles(DoubleVector doubles) {
    for (int row = 0; row < doubles.size(); row++) {
      codes[row] = Double.doubleToLongBits(doubles.values()[row] + 0.0);
    }
    return doubles.nulls();
  }

  /** Looks each entry of the input's own dictionary up only the first time that a row uses it. */
  private void encodeEntries(ValueDictionary known, DictionaryVector encoded, int[] cache) {
    int[] indices = encoded.indices();
    if (lookUp(cache, indices, encoded.size(), codes)) {
      return;
    }
    int[] unseen = new int[encoded.size()];
    int count = 0;
    for (int row = 0; row < unseen.length; row++) {
      if (cache[indices[row]] == UNSEEN) {
        cache[indices[row]] = KeyTable.ABSENT;
        unseen[count++] = indices[row];
      }
    }
    known.codes(encoded.dictionary(), unseen, count, inserting, codes);
    for (int i = 0; i < count; i++) {
      cache[unseen[i]] = (int) codes[i];
    }
    lookUp(cache, indices, encoded.size(), codes);
  }

  /** Returns whether all entries had been seen. */
  private static boolean lookUp(int[] cache, int[] indices, int size, long[] target) {
    int least = 0;
    for (int row = 0; row < size; row++) {
      int code = cache[indices[row]];
      target[row] = code;
      least = Math.min(least, code);
    }
    return least != UNSEEN;
  }

  private boolean useCache(DictionaryVector encoded) {
    if (encoded.dictionary() != cachedEntries) {
      cachedEntries = encoded.dictionary();
      cachedCodes = null;
      rowsServed = 0;
    }
    rowsServed += encoded.size();
    if (cachedCodes == null
        && rowsServed * ENTRIES_PER_ROW_WORTH_CACHING >= encoded.dictionary().size()) {
      cachedCodes = new int[encoded.dictionary().size()];
      Arrays.fill(cachedCodes, UNSEEN);
    }
    return cachedCodes != null;
  }
}
