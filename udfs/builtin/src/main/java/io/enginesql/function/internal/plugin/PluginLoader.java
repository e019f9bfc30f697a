package io.enginesql.function.internal.plugin;

import io.enginesql.core.AnalysisException;
import io.enginesql.rdd.internal.graph.Task;
import io.enginesql.udf.spi.FunctionDeclaration;
import io.enginesql.udf.spi.FunctionFamily;
import java.io.File;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;

/**
 * The classes of one plugin. Its own libraries come before the engine's, so that versions cannot
 * clash.
 */
public final class PluginLoader extends URLClassLoader {
  /** What a plugin and the engine must agree on, even if the plugin's jar has a copy. */
  private static final List<String> SHARED =
      List.of("java.", "javax.", "io.enginesql.", "org.slf4j.");

  /** Lets a task that was serialized find the classes that are loaded already. */
  private static final Map<List<Jar>, WeakReference<PluginLoader>> LOADED = new HashMap<>();

  static {
    registerAsParallelCapable();
  }

  private final List<String> paths;

  /** A jar that is built again is another plugin. */
  private record Jar(String path, long length, long modified) {}

  private PluginLoader(List<String> paths) {
    super(
        paths.stream().map(PluginLoader::url).toArray(URL[]::new),
        PluginLoader.class.getClassLoader());
    this.paths = List.copyOf(paths);
  }

  /** The loader for some jars, given by their absolute paths on the driver. */
  public static PluginLoader of(List<String> driverPaths) {
    Task task = Task.current();
    List<String> paths =
        task == null ? driverPaths : driverPaths.stream().map(task::localJar).toList();
    List<Jar> jars =
        paths.stream()
            .map(path -> new Jar(path, new File(path).length(), new File(path).lastModified()))
            .toList();
    synchronized (LOADED) {
      LOADED.values().removeIf(reference -> reference.get() == null);
      WeakReference<PluginLoader> known = LOADED.get(jars);
      PluginLoader loader = known == null ? null : known.get();
      if (loader == null) {
        loader = new PluginLoader(paths);
        LOADED.put(jars, new WeakReference<>(loader));
      }
      return loader;
    }
  }

  /**
   * The functions that the jars list in {@code META-INF/services}. Without jars, those of the class
   * path.
   */
  public List<FunctionDeclaration> functions() {
    try {
      return ServiceLoader.load(FunctionFamily.class, this).stream()
          .filter(family -> paths.isEmpty() || family.type().getClassLoader() == this)
          .flatMap(family -> family.get().declarations().stream())
          .map(this::guard)
          .toList();
    } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
      throw new AnalysisException(
          "CANNOT_LOAD_FUNCTION_CLASS",
          "Cannot load the functions of " + this + ": " + UserErrors.describe(e),
          e);
    }
  }

  /** The function, made able to travel with tasks and to name itself when it fails. */
  public FunctionDeclaration guard(FunctionDeclaration function) {
    return new PluginFunction(function, this).declaration();
  }

  public List<String> paths() {
    return paths;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      boolean own =
          SHARED.stream().noneMatch(name::startsWith)
              && findResource(name.replace('.', '/') + ".class") != null;
      return own ? findClass(name) : super.loadClass(name, resolve);
    }
  }

  @Override
  public @Nullable URL getResource(String name) {
    URL own = findResource(name);
    return own != null ? own : super.getResource(name);
  }

  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    Enumeration<URL> own = findResources(name);
    return own.hasMoreElements() ? own : super.getResources(name);
  }

  @Override
  public String toString() {
    return paths.isEmpty() ? "the class path" : String.join(", ", paths);
  }

  private static URL url(String path) {
    try (JarFile jar = new JarFile(path)) {
      return new File(jar.getName()).toURI().toURL();
    } catch (IOException e) {
      throw new File(path).exists()
          ? new AnalysisException(
              "FAILED_READ_FILE.NO_HINT", path + " is not a jar: " + e.getMessage(), e)
          : new AnalysisException("PATH_NOT_FOUND", "There is no jar " + path + ".", e);
    }
  }
}
