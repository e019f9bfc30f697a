package io.enginesql.function.internal.plugin;

import io.enginesql.udf.spi.FunctionDeclaration;
import java.util.Optional;

/**
 * Makes functions of the classes that were written for another engine. Found with {@link
 * ServiceLoader}.
 */
public interface ForeignFunctions {
  /** Nothing if the class is not one of that engine's functions. */
  Optional<FunctionDeclaration> declare(String name, String className, PluginLoader jars);
}
