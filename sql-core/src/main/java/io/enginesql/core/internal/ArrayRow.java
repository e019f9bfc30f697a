package io.enginesql.core.internal;

import io.enginesql.core.Row;
import io.enginesql.types.StructType;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A row over an array of values. */
public final class ArrayRow implements Row {
  private static final long serialVersionUID = 1L;

  private final @Nullable Object[] values;
  private final @Nullable StructType schema;

  public ArrayRow(@Nullable Object[] values, @Nullable StructType schema) {
    this.values = values;
    this.schema = schema;
  }

  @Override
  public int length() {
    return values.length;
  }

  @Override
  public @Nullable Object get(int index) {
    return values[index];
  }

  @Override
  public @Nullable StructType schema() {
    return schema;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Row that
        && length() == that.length()
        && IntStream.range(0, length())
            .allMatch(index -> Objects.deepEquals(get(index), that.get(index)));
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(values);
  }

  @Override
  public String toString() {
    return mkString("[", ",", "]");
  }
}
