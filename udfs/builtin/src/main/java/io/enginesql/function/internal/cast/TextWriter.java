package io.enginesql.function.internal.cast;

import io.enginesql.types.DataType;
import io.enginesql.vector.BytesBuilder;
import io.enginesql.vector.FlatVector;
import java.time.ZoneId;

/** Writes values of one type as UTF-8 text, as a cast to a string does. */
@FunctionalInterface
public interface TextWriter {
  /** Writes a value that is not null, and does not end the builder's row. */
  void write(FlatVector values, int row, BytesBuilder out);

  /** The text of a value that is not null. */
  default String text(FlatVector values, int row) {
    BytesBuilder out = new BytesBuilder(1);
    write(values, row, out);
    out.endValue();
    return out.build().getString(0);
  }

  static TextWriter of(DataType type, CastMode mode, ZoneId zone) {
    return new TextWriters(mode, zone, false).of(type);
  }

  /** A writer for tables that people read: binary values are in hexadecimal, nulls are NULL. */
  static TextWriter forDisplay(DataType type, ZoneId zone) {
    return new TextWriters(CastMode.ANSI, zone, true).of(type);
  }
}
