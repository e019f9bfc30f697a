package io.enginesql.parser.internal.statement;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code PARTITION (a = 1, b)}; empty if the clause is absent. */
public record PartitionSpec(List<Entry> entries) {
  public static final PartitionSpec NONE = new PartitionSpec(List.of());

  /**
   * One partition column.
   *
   * @param dynamic whether no value is given
   * @param value the text of the literal, or null if that is NULL or absent
   */
  public record Entry(String column, boolean dynamic, @Nullable String value) {}

  public boolean isEmpty() {
    return entries.isEmpty();
  }
}
