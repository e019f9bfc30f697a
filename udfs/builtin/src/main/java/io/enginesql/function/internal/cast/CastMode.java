package io.enginesql.function.internal.cast;

import io.enginesql.core.settings.SqlSettings;

/** What a cast does with a value that does not fit. */
public enum CastMode {
  /** Fails. */
  ANSI,
  /** Gives null, or for integers what a Java cast would. */
  LEGACY,
  /** Gives null where {@link #ANSI} fails. */
  TRY;

  public static CastMode of(SqlSettings settings) {
    return settings.ansi() ? ANSI : LEGACY;
  }
}
