package io.enginesql.cluster.internal.executor;

import io.enginesql.cluster.internal.wire.Question;
import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.internal.memory.ScratchSpace;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Local copies of the jars that tasks name by their paths on the driver, such as plugins. */
final class DriverJars {
  private final DriverLine driver;
  private final ScratchSpace scratch;
  private final Map<List<String>, String> copies = new HashMap<>();

  DriverJars(DriverLine driver, ScratchSpace scratch) {
    this.driver = driver;
    this.scratch = scratch;
  }

  synchronized String localCopy(String path) {
    if (copies.containsValue(path)) {
      return path;
    }
    String version = driver.ask(new Question.JarVersion(path));
    return copies.computeIfAbsent(List.of(path, version), key -> download(path));
  }

  private String download(String path) {
    try {
      Path copy =
          Files.createTempDirectory(scratch.path(), "jar").resolve(Path.of(path).getFileName());
      try (OutputStream output = new FileOutputStream(copy.toFile())) {
        long position = 0;
        byte[] part;
        do {
          part = driver.ask(new Question.ReadJar(path, position));
          output.write(part);
          position += part.length;
        } while (part.length > 0);
      }
      return copy.toString();
    } catch (IOException e) {
      throw new EngineException("Cannot copy " + path + " from the driver: " + e, e);
    }
  }
}
