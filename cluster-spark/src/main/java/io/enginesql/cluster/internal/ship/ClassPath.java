package io.enginesql.cluster.internal.ship;

import io.enginesql.rdd.EngineException;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import java.util.zip.ZipOutputStream;

/** The class path of the engine and the application, as jars that another process can load. */
public final class ClassPath {
  private static final Pattern BESIDE_SPARK =
      Pattern.compile("io/enginesql/cluster/internal/(link|spark)/.*");

  private ClassPath() {}

  /** The engine's loader, the calling thread's and their parents: the last to be asked first. */
  public static Set<ClassLoader> loaders() {
    Set<ClassLoader> loaders = new LinkedHashSet<>();
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    for (ClassLoader first : Arrays.asList(context, ClassPath.class.getClassLoader())) {
      for (ClassLoader loader = first; loader != null; loader = loader.getParent()) {
        if (loader instanceof URLClassLoader || loader == ClassLoader.getSystemClassLoader()) {
          loaders.add(loader);
        }
      }
    }
    if (!loaders.contains(ClassPath.class.getClassLoader())) {
      throw new EngineException("To run on a cluster, the engine must be loaded from plain jars.");
    }
    return loaders;
  }

  /** The jars and folders of the loaders in the order of their search, and Hadoop's site files. */
  public static List<Path> entries(Set<ClassLoader> loaders) throws IOException {
    List<ClassLoader> parentsFirst = new ArrayList<>(loaders);
    Collections.reverse(parentsFirst);
    Set<Path> entries = new LinkedHashSet<>();
    for (ClassLoader loader : parentsFirst) {
      if (loader instanceof URLClassLoader withUrls) {
        for (URL url : withUrls.getURLs()) {
          add(pathOf(url), entries);
        }
      } else {
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
          // An empty entry means the working folder, which may hold anything.
          if (!entry.isEmpty()) {
            add(Path.of(entry), entries);
          }
        }
      }
    }
    return List.copyOf(entries);
  }

  private static void add(Path entry, Set<Path> entries) throws IOException {
    if (!Files.exists(entry) || !entries.add(entry.toRealPath()) || Files.isDirectory(entry)) {
      return;
    }
    try (JarFile jar = new JarFile(entry.toFile())) {
      Manifest manifest = jar.getManifest();
      String further =
          manifest == null ? null : manifest.getMainAttributes().getValue("Class-Path");
      for (String location : Objects.toString(further, "").split("\\s+", -1)) {
        if (!location.isEmpty()) {
          add(Path.of(entry.toRealPath().toUri().resolve(location)), entries);
        }
      }
    } catch (ZipException notAJar) {
      // Java passes over it as well.
      entries.remove(entry.toRealPath());
    }
  }

  private static Path pathOf(URL url) {
    try {
      return Path.of(url.toURI());
    } catch (URISyntaxException | RuntimeException e) {
      throw new EngineException("Cannot ship " + url + ": it is not a local file.", e);
    }
  }

  /** Gives each entry a jar in the folder, named so that they sort in their order. */
  public static List<Path> stage(List<Path> entries, Path folder) throws IOException {
    List<Path> jars = new ArrayList<>();
    for (Path entry : entries) {
      Path jar = folder.resolve(String.format(Locale.ROOT, "engine-%04d.jar", jars.size()));
      if (Files.isDirectory(entry)) {
        Archives.pack(entry, ClassPath::belongsOnClassPath, jar);
      } else {
        Files.copy(entry, jar);
      }
      jars.add(jar);
    }
    String hadoop = System.getenv("HADOOP_CONF_DIR");
    if (hadoop != null && Files.isDirectory(Path.of(hadoop))) {
      Path jar = folder.resolve("engine-site-files.jar");
      Archives.pack(Path.of(hadoop), name -> name.matches("[^/]*-site\\.xml"), jar);
      jars.add(jar);
    }
    return jars;
  }

  /** With the working folder on the class path, its data should not be sent to every executor. */
  private static boolean belongsOnClassPath(String name) {
    return !name.startsWith(".") && !name.matches(".*\\.(jar|parquet|orc)");
  }

  /** Adds the classes that Spark's own class loader needs. */
  public static void addSparkSide(ZipOutputStream jar) throws IOException {
    Archives.add(
        pathOf(ClassPath.class.getProtectionDomain().getCodeSource().getLocation()),
        BESIDE_SPARK.asMatchPredicate(),
        jar);
  }
}
