package io.enginesql.cluster.internal.ship;

import io.enginesql.rdd.EngineException;
import java.io.IOException;
import java.io.InputStream;

/** Reads the bytes of classes. */
public final class ClassFiles {
  private ClassFiles() {}

  public static byte[] read(ClassLoader loader, String className) {
    try (InputStream input = loader.getResourceAsStream(className.replace('.', '/') + ".class")) {
      if (input == null) {
        throw new EngineException(
            "The class " + className + " has no class file that could be sent to executors.");
      }
      return input.readAllBytes();
    } catch (IOException e) {
      throw new EngineException("Cannot read the class " + className + ": " + e, e);
    }
  }
}
