package io.enginesql.exec.hash;

import static java.util.Objects.requireNonNull;

import io.enginesql.types.DataType;
import io.enginesql.vector.ConstantVector;
import io.enginesql.vector.DictionaryVector;
import io.enginesql.vector.DoubleVector;
import io.enginesql.vector.FlatVector;
import io.enginesql.vector.Layout;
import io.enginesql.vector.LongVector;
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

  LongVector encode(Vector values) {
    if (layout == Layout.LONG) {
      return (LongVector) values.flatten();
    }
    long[] codes = new long[values.size()];
    if (dictionary == null) {
      DoubleVector doubles = (DoubleVector) values.flatten();
      Arrays.setAll(codes, row -> Double.doubleToLongBits(doubles.values()[row] + 0.0));
      return new LongVector(codes, doubles.nulls(), codes.length);
    }
    if (values instanceof ConstantVector constant) {
      Arrays.fill(codes, dictionary.code(constant.value(), 0, inserting));
    } else if (values instanceof DictionaryVector encoded && useCache(encoded)) {
      encodeEntries(dictionary, encoded, requireNonNull(cachedCodes), codes);
    } else {
      FlatVector flat = values.flatten();
      for (int row = 0; row < codes.length; row++) {
        codes[row] = dictionary.code(flat, row, inserting);
      }
    }
    return new LongVector(codes, null, codes.length);
  }

  Vector decode(LongVector codes) {
    if (layout == Layout.LONG) {
      return codes;
    }
    if (dictionary == null) {
      return new DoubleVector(
          Arrays.stream(codes.values()).mapToDouble(Double::longBitsToDouble).toArray(),
          codes.nulls(),
          codes.size());
    }
    int[] indices = new int[codes.size()];
    Arrays.setAll(indices, codes::getInt);
    return new DictionaryVector(dictionary.values(), indices, indices.length);
  }

  /** Looks each entry of the input's own dictionary up only the first time that a row uses it. */
  private void encodeEntries(
      ValueDictionary known, DictionaryVector encoded, int[] cache, long[] codes) {
    int[] indices = encoded.indices();
    for (int row = 0; row < codes.length; row++) {
      int entry = indices[row];
      if (cache[entry] == UNSEEN) {
        cache[entry] = known.code(encoded.dictionary(), entry, inserting);
      }
      codes[row] = cache[entry];
    }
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
