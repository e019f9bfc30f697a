package io.enginesql.connector;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.internal.Suggestions;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The options of a read or a write. Their names ignore case. */
public final class Options implements Serializable {
  public static final Options NONE = new Options(Map.of());

  private static final long serialVersionUID = 1L;

  private final TreeMap<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  public Options(Map<String, String> values) {
    this.values.putAll(values);
  }

  public Map<String, String> asMap() {
    return Collections.unmodifiableMap(values);
  }

  public Options with(String name, String value) {
    Options changed = new Options(values);
    changed.values.put(name, value);
    return changed;
  }

  /** These options, and the given one unless it is set already. */
  public Options withDefault(String name, String value) {
    return has(name) ? this : with(name, value);
  }

  public boolean has(String name) {
    return values.containsKey(name);
  }

  public @Nullable String get(String name) {
    return values.get(name);
  }

  public String text(String name, String fallback) {
    return values.getOrDefault(name, fallback);
  }

  public boolean flag(String name, boolean fallback) {
    return choice(name, Boolean.toString(fallback), List.of("true", "false")).equals("true");
  }

  public long number(String name, long fallback) {
    try {
      return has(name) ? Long.parseLong(text(name, "").trim()) : fallback;
    } catch (NumberFormatException e) {
      throw invalid(name, "a whole number");
    }
  }

  /** One of the choices, spelt as it is there. */
  public String choice(String name, String fallback, List<String> choices) {
    String given = text(name, fallback).trim();
    for (String choice : choices) {
      if (choice.equalsIgnoreCase(given)) {
        return choice;
      }
    }
    throw invalid(name, "one of " + String.join(", ", choices));
  }

  /** The error for an option whose value is not what is {@code expected}. */
  public AnalysisException invalid(String name, String expected) {
    return new AnalysisException(
        "INVALID_OPTION_VALUE",
        "The option `" + name + "` must be " + expected + ", not '" + get(name) + "'.");
  }

  /** A sentence for each option that is not among the known ones, with the nearest that is. */
  public List<String> describeUnknown(Collection<String> known) {
    List<String> sentences = new ArrayList<>();
    for (String name : values.keySet()) {
      if (known.stream().noneMatch(name::equalsIgnoreCase)) {
        sentences.add(
            "The option `"
                + name
                + "` is unknown and has no effect."
                + Suggestions.didYouMean(name, known));
      }
    }
    return sentences;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Options that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.size();
  }
}
