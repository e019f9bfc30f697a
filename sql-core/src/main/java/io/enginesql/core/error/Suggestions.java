package io.enginesql.core.error;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the known names that a misspelt one was probably meant to be. */
public final class Suggestions {
  private static final int MOST = 3;

  private Suggestions() {}

  /** A sentence such as {@code " Did you mean `name`?"}, or nothing if no candidate is close. */
  public static String didYouMean(String wrong, Collection<String> candidates) {
    List<String> close = closest(wrong, candidates);
    return close.isEmpty() ? "" : " Did you mean `" + String.join("` or `", close) + "`?";
  }

  /** Up to three candidates within a few edits of the wrong name, the nearest first. */
  public static List<String> closest(String wrong, Collection<String> candidates) {
    int limit = Math.max(2, wrong.length() / 3);
    return candidates.stream()
        .distinct()
        .filter(candidate -> Math.abs(candidate.length() - wrong.length()) <= limit)
        .filter(candidate -> distance(wrong, candidate) <= limit)
        .sorted(Comparator.comparingInt(candidate -> distance(wrong, candidate)))
        .limit(MOST)
        .toList();
  }

  private static int distance(String left, String right) {
    int[] edits = IntStream.rangeClosed(0, right.length()).toArray();
    for (int i = 1; i <= left.length(); i++) {
      int diagonal = edits[0];
      edits[0] = i;
      for (int j = 1; j <= right.length(); j++) {
        boolean same = left.regionMatches(true, i - 1, right, j - 1, 1);
        int best = Math.min(diagonal + (same ? 0 : 1), Math.min(edits[j], edits[j - 1]) + 1);
        diagonal = edits[j];
        edits[j] = best;
      }
    }
    return edits[right.length()];
  }
}
