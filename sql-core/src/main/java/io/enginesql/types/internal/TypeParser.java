package io.enginesql.types.internal;

import io.enginesql.types.DataType;
import java.util.ServiceLoader;

/** Reads types from SQL text. The parser module provides it, through {@link ServiceLoader}. */
public interface TypeParser {
  /** Parses a type such as {@code array<int>}, or a column list such as {@code a INT, b STRING}. */
  DataType parseTypeOrSchema(String text);

  static TypeParser load() {
    return ServiceLoader.load(TypeParser.class, TypeParser.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () -> new IllegalStateException("Parsing a type needs sql-parser on the class path"));
  }
}
