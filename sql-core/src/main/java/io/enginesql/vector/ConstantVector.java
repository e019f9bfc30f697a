package io.enginesql.vector;

import io.enginesql.types.DataType;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/** One value, or null, repeated. */
public final class ConstantVector extends Vector {
  private static final long serialVersionUID = 1L;

  private final FlatVector value;

  /** Repeats the first row of {@code value}. */
  public ConstantVector(FlatVector value, int size) {
    super(size);
    this.value = value;
  }

  public static ConstantVector of(DataType type, @Nullable Object value, int size) {
    return new ConstantVector(Values.toVector(type, Collections.singletonList(value)), size);
  }

  /** A vector whose first row is the value. */
  public FlatVector value() {
    return value;
  }

  @Override
  public boolean isNull(int row) {
    return value.isNull(0);
  }

  @Override
  public FlatVector flatten() {
    return size == 1 && value.size == 1 ? value : value.gather(new int[size], size);
  }

  @Override
  public Vector select(int[] rows, int count) {
    return new ConstantVector(value, count);
  }

  @Override
  public long retainedBytes() {
    return value.retainedBytes();
  }
}
