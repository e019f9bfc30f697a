package io.enginesql.udf.internal;

import io.enginesql.vector.Bytes;
import io.enginesql.vector.FlatVector;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a kernel makes of a string argument, such as a pattern or a time zone. It is made again only
 * when the string changes, so once for a constant.
 */
public final class Compiled<T> {
  private final Function<String, T> compiler;
  private Bytes source = Bytes.EMPTY;
  private @Nullable T compiled;

  public Compiled(Function<String, T> compiler) {
    this.compiler = compiler;
  }

  /** For a row that is not null. */
  public T get(FlatVector strings, int row) {
    Bytes text = strings.getBytes(row);
    if (compiled == null || !text.equals(source)) {
      compiled = compiler.apply(text.toString());
      source = Bytes.of(text.toArray());
    }
    return compiled;
  }
}
