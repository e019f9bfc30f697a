package io.enginesql.sql.internal.function;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.internal.Lists;
import io.enginesql.core.internal.settings.Secrets;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.plugin.PluginLoader;
import io.enginesql.function.internal.registry.FunctionRegistry;
import io.enginesql.rdd.internal.backend.LocalJars;
import io.enginesql.rdd.internal.fs.Confinement;
import io.enginesql.rdd.internal.fs.FilePaths;
import io.enginesql.rdd.internal.fs.LocalFileSystem;
import io.enginesql.udf.spi.FunctionDeclaration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The jars of one context, and the functions in them. No class of theirs is loaded until a name is
 * not a built-in function's.
 */
public final class Plugins {
  private final String folder;
  private final LocalJars localJars;
  private final Set<String> jars = new LinkedHashSet<>();
  private final Map<FunctionClasses, FunctionDeclaration> classes = new HashMap<>();
  private @Nullable Map<String, FunctionDeclaration> functions;

  public Plugins(SqlSettings settings, LocalJars localJars) {
    this.localJars = localJars;
    folder = settings.get(Settings.PLUGINS);
    Stream.of(settings.get(Settings.JARS).split(","))
        .filter(jar -> !jar.isBlank())
        .forEach(jar -> jars.add(localPath(jar.trim())));
    if (!jars.isEmpty()) {
      // Refuses a missing jar at the start.
      PluginLoader.of(List.copyOf(jars));
    }
  }

  public static void requireJar(String kind) {
    if (!kind.equals("JAR")) {
      throw new AnalysisException(
          "UNSUPPORTED_FEATURE.COMMAND",
          "Only a JAR can be added. Put what a function needs of a " + kind + " into its jar.");
    }
  }

  /** The absolute location of a jar. Code is fetched from no other machines than those of HDFS. */
  public static String location(String written) {
    if (!List.of("file", "hdfs").contains(FilePaths.scheme(written))) {
      throw new AnalysisException(
          "UNSUPPORTED_FEATURE.REMOTE_JAR",
          "A jar must be on this machine or on HDFS. Copy "
              + Secrets.shown("", written)
              + " here first.");
    }
    return LocalJars.absolute(written);
  }

  /** The absolute path of a jar, or of its copy on this machine. */
  public String localPath(String written) {
    return localJars.path(location(written));
  }

  /**
   * Added jars share a class loader, so that one can be a library of another. A bad jar is not
   * kept.
   */
  public synchronized void add(List<String> paths) {
    Confinement.requireNone("Adding a jar");
    Set<String> all = new LinkedHashSet<>(jars);
    all.addAll(paths);
    functions = discover(List.copyOf(all));
    jars.addAll(paths);
  }

  public synchronized List<String> jars() {
    return List.copyOf(jars);
  }

  /** The functions that plugins list as services, by each of their names. */
  public synchronized Map<String, FunctionDeclaration> functions() {
    if (functions == null) {
      functions = discover(jars());
    }
    return functions;
  }

  /**
   * The function of a class in the given jars; or else in the added ones, in the folder, or on the
   * class path.
   */
  public synchronized FunctionDeclaration function(
      String name, String className, List<String> ownJars) {
    Confinement.requireNone("Loading a function's class");
    String file = className.replace('.', '/') + ".class";
    PluginLoader loader =
        !ownJars.isEmpty()
            ? PluginLoader.of(Lists.map(ownJars, this::localPath))
            : loaders(jars()).stream()
                .filter(plugin -> plugin.findResource(file) != null)
                .findFirst()
                .orElseGet(() -> PluginLoader.of(jars()));
    return classes.computeIfAbsent(
        new FunctionClasses(name, className, loader), FunctionClasses::load);
  }

  private Map<String, FunctionDeclaration> discover(List<String> added) {
    Map<String, FunctionDeclaration> found = new TreeMap<>();
    Map<String, PluginLoader> owners = new HashMap<>();
    for (PluginLoader loader : loaders(added)) {
      for (FunctionDeclaration function : loader.functions()) {
        for (String name :
            Lists.map(function.names(), written -> written.toLowerCase(Locale.ROOT))) {
          PluginLoader other = owners.put(name, loader);
          if (other != null || FunctionRegistry.find(name).isPresent()) {
            throw new AnalysisException(
                "ROUTINE_ALREADY_EXISTS",
                "The function `"
                    + name
                    + "` of "
                    + loader
                    + (other == null ? " is built in." : " is in " + other + " too."));
          }
          found.put(name, function);
        }
      }
    }
    return Collections.unmodifiableMap(found);
  }

  private Set<PluginLoader> loaders(List<String> added) {
    Set<PluginLoader> loaders =
        new LinkedHashSet<>(List.of(PluginLoader.of(added), PluginLoader.of(List.of())));
    for (Path entry :
        folder.isEmpty()
            ? List.<Path>of()
            : list(Path.of(LocalFileSystem.INSTANCE.absolute(folder)))) {
      List<Path> files = Files.isDirectory(entry) ? list(entry) : List.of(entry);
      loaders.add(
          PluginLoader.of(
              files.stream().map(Path::toString).filter(file -> file.endsWith(".jar")).toList()));
    }
    return loaders;
  }

  private static List<Path> list(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    } catch (IOException e) {
      throw new AnalysisException(
          "PATH_NOT_FOUND", "Cannot list the plugins in " + folder + ": " + e, e);
    }
  }
}
