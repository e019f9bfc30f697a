package io.enginesql.core;

/** What a write does when its target exists already. */
public enum SaveMode {
  Append,
  Overwrite,
  ErrorIfExists,
  Ignore
}
