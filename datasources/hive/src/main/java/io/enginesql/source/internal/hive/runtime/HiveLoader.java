package io.enginesql.source.internal.hive.runtime;

import io.enginesql.core.error.SqlException;
import io.enginesql.function.internal.plugin.PluginLoader;
import io.enginesql.function.internal.plugin.UserErrors;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.SoftReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Loads Hive, the user's jars and the bridge to them. {@code hive-exec} bundles its own Calcite,
 * Parquet, ORC and Thrift, so it must neither see the engine's nor be seen by it.
 */
final class HiveLoader extends URLClassLoader {
  private static final String BRIDGE = HiveLoader.class.getPackageName() + ".bridge.";
  private static final String WITNESS = "org/apache/hadoop/hive/ql/udf/generic/GenericUDF.class";
  private static final List<String> SHARED =
      List.of("java.", "javax.", "io.enginesql.", "org.slf4j.");
  private static final Map<PluginLoader, SoftReference<HiveRuntime>> RUNTIMES = new HashMap<>();

  static {
    registerAsParallelCapable();
  }

  private HiveLoader(URL[] jars) {
    super("hive", jars, HiveLoader.class.getClassLoader());
  }

  /** Nothing if Hive is not among the jars. */
  static synchronized Optional<HiveRuntime> runtime(PluginLoader added) {
    SoftReference<HiveRuntime> known = RUNTIMES.get(added);
    HiveRuntime runtime = known == null ? null : known.get();
    if (runtime != null) {
      return Optional.of(runtime);
    }
    try {
      HiveLoader loader = new HiveLoader(added.getURLs());
      if (loader.findResource(WITNESS) == null) {
        loader.close();
        return Optional.empty();
      }
      runtime =
          loader
              .loadClass(BRIDGE + "Bridge")
              .asSubclass(HiveRuntime.class)
              .getConstructor()
              .newInstance();
    } catch (IOException | ReflectiveOperationException e) {
      throw new SqlException(
          "CANNOT_LOAD_FUNCTION_CLASS", "Cannot load Hive's classes: " + UserErrors.describe(e), e);
    }
    RUNTIMES.put(added, new SoftReference<>(runtime));
    return Optional.of(runtime);
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      String file = name.replace('.', '/') + ".class";
      if (name.startsWith(BRIDGE)) {
        return defineCopy(name, file);
      }
      boolean own = !isShared(name, file) && findResource(file) != null;
      return own ? findClass(name) : super.loadClass(name, resolve);
    }
  }

  /** A user's jar may bundle Hadoop, whose configuration and file systems must be the engine's. */
  private boolean isShared(String name, String file) {
    boolean hadoop =
        name.startsWith("org.apache.hadoop.") && !name.startsWith("org.apache.hadoop.hive.");
    return (hadoop || SHARED.stream().anyMatch(name::startsWith))
        && getParent().getResource(file) != null;
  }

  private Class<?> defineCopy(String name, String file) throws ClassNotFoundException {
    try (InputStream code = getParent().getResourceAsStream(file)) {
      if (code == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] bytes = code.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
