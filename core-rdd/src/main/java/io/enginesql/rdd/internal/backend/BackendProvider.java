package io.enginesql.rdd.internal.backend;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;

/** Adds a kind of master URL. Found with {@link ServiceLoader}. */
public interface BackendProvider {
  boolean supports(String master);

  Backend start(String master, Environment environment);

  /** Has the cluster run an application's driver too, and waits. Returns the exit code. */
  int submit(Application application, PrintWriter progress) throws IOException;

  /** A main class, its local jars, and its settings, which name the master. */
  record Application(
      String mainClass, List<Path> jars, List<String> arguments, Map<String, String> settings) {}

  /** Empty for the embedded backend's masters, and for those that nothing supports. */
  static Optional<BackendProvider> find(String master) {
    if (!master.equals("local") && !master.startsWith("local[")) {
      for (BackendProvider provider : ServiceLoader.load(BackendProvider.class)) {
        if (provider.supports(master)) {
          return Optional.of(provider);
        }
      }
    }
    return Optional.empty();
  }
}
