package io.enginesql.function.internal.string;

import io.enginesql.rdd.internal.backend.Cancellation;
import io.enginesql.vector.Selections;
import java.util.Arrays;
import java.util.BitSet;

/** How far apart two strings are, by Spark's variants of the measures, which the libraries lack. */
final class Similarity {
  private static final int LONG_TEXT = 256;
  private static final int LONGEST_PREFIX = 4;
  private static final double PREFIX_WEIGHT = 0.1;

  private Similarity() {}

  /** Levenshtein's distance. */
  static int edits(int[] left, int[] right) {
    int[] costs = Selections.all(right.length + 1);
    for (int character : left) {
      checkCancelled(right);
      int diagonal = costs[0]++;
      for (int i = 1; i <= right.length; i++) {
        int replaced = diagonal + (character == right[i - 1] ? 0 : 1);
        diagonal = costs[i];
        costs[i] = Math.min(replaced, Math.min(costs[i], costs[i - 1]) + 1);
      }
    }
    return costs[right.length];
  }

  static double jaroWinkler(int[] left, int[] right) {
    int prefix = Arrays.mismatch(left, right);
    if (prefix < 0) {
      return 1;
    }
    double jaro = left.length > right.length ? jaro(right, left) : jaro(left, right);
    return jaro + PREFIX_WEIGHT * Math.min(prefix, LONGEST_PREFIX) * (1 - jaro);
  }

  private static void checkCancelled(int[] scanned) {
    if (scanned.length > LONG_TEXT) {
      Cancellation.check();
    }
  }

  private static double jaro(int[] shorter, int[] longer) {
    int reach = Math.max(0, longer.length / 2 - 1);
    BitSet taken = new BitSet();
    int[] matched = new int[shorter.length];
    int matches = 0;
    for (int i = 0; i < shorter.length; i++) {
      checkCancelled(longer);
      for (int other = Math.max(0, i - reach);
          other < Math.min(longer.length, i + reach + 1);
          other++) {
        if (!taken.get(other) && shorter[i] == longer[other]) {
          taken.set(other);
          matched[matches++] = shorter[i];
          break;
        }
      }
    }
    int misplaced = 0;
    int other = -1;
    for (int i = 0; i < matches; i++) {
      other = taken.nextSetBit(other + 1);
      misplaced += matched[i] == longer[other] ? 0 : 1;
    }
    double shared = matches;
    return matches == 0
        ? 0
        : (shared / shorter.length + shared / longer.length + (shared - misplaced / 2.0) / shared)
            / 3;
  }
}
