package io.enginesql.udf.spi;

import java.util.List;

/**
 * Some related functions, built-in or from a plugin. An implementation is public and has a
 * constructor without parameters.
 */
@FunctionalInterface
public interface FunctionFamily {
  List<FunctionDeclaration> declarations();
}
