package io.enginesql.cli.internal.output;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Takes the rows of one result as text, with null for NULL. */
interface RowWriter {
  void write(@Nullable String[] row) throws IOException;

  default void finish() throws IOException {}
}
