package io.enginesql.core.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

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
    return LevenshteinDistance.getDefaultInstance()
        .apply(left.toLowerCase(Locale.ROOT), right.toLowerCase(Locale.ROOT));
  }
}
