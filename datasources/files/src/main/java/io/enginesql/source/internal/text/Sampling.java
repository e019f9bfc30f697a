package io.enginesql.source.internal.text;

import io.enginesql.connector.Options;
import io.enginesql.source.internal.file.Extent;
import io.enginesql.source.internal.file.FileSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a table's text to infer its types: all of it, or the start of each part. */
public final class Sampling {
  private static final long PART_BYTES = 16 << 20;
  private static final long LEAST_SAMPLE = 64 << 10;

  private Sampling() {}

  /** Learns from at most about {@code bytes} of an extent. */
  @FunctionalInterface
  public interface Pass<T> {
    T over(Extent extent, long bytes) throws IOException;
  }

  /** The option {@code samplingRatio}. */
  public static double ratio(Options options, double fallback) {
    try {
      double ratio = Double.parseDouble(options.text("samplingRatio", Double.toString(fallback)));
      if (ratio > 0) {
        return ratio;
      }
      throw new NumberFormatException();
    } catch (NumberFormatException e) {
      throw options.invalid("samplingRatio", "a number above 0");
    }
  }

  /**
   * Runs a pass over all files, on several cores if they are large. The results keep their order.
   */
  public static <T> List<T> run(
      FileSource source, TextFile.LineTest test, double ratio, Pass<T> pass) {
    List<Extent> parts = new ArrayList<>();
    long total = 0;
    for (List<Extent> extents :
        source.inspect(Integer.MAX_VALUE, file -> TextFile.extents(file, source.options(), test))) {
      Extent whole = extents.get(0);
      total += whole.weight();
      long start = 0;
      for (; whole.divisible() && whole.end() - start > PART_BYTES; start += PART_BYTES) {
        parts.add(new Extent(whole.file(), start, start + PART_BYTES, PART_BYTES, true));
      }
      parts.add(new Extent(whole.file(), start, whole.end(), whole.weight() - start, false));
    }
    return (total > PART_BYTES ? parts.parallelStream() : parts.stream())
        .map(
            part -> {
              long bytes =
                  ratio >= 1
                      ? Long.MAX_VALUE
                      : Math.max(LEAST_SAMPLE, (long) (part.weight() * ratio));
              return source.attempt(part.file(), file -> pass.over(part, bytes));
            })
        .flatMap(Optional::stream)
        .toList();
  }
}
