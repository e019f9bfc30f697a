package io.enginesql.connector;

import io.enginesql.core.AnalysisException;
import java.util.List;
import java.util.Optional;

/** A format or an outside system, found through {@link java.util.ServiceLoader}. */
public interface TableProvider {
  /** The lower-case name that {@code USING} and {@code format(...)} take. */
  String name();

  /** The lower-case file extensions, without a dot, that stand for this format. */
  default List<String> extensions() {
    return List.of();
  }

  Table open(TableRequest request);

  /**
   * Checks a write and makes ready for it.
   *
   * @return nothing if the mode is {@code Ignore} and the target exists
   */
  default Optional<TableWrite> beginWrite(WriteRequest request) {
    throw new AnalysisException(
        "UNSUPPORTED_FEATURE.TABLE_OPERATION", "The source " + name() + " cannot be written to.");
  }
}
