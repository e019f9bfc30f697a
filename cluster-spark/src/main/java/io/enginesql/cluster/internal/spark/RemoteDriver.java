package io.enginesql.cluster.internal.spark;

import io.enginesql.cluster.internal.link.Isolation;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.spark.util.Utils;

/**
 * What Spark starts in cluster mode. It runs the application beside the engine, from the jars that
 * its own jar holds.
 */
public final class RemoteDriver {

  private static final String FILES = "spark.files";

  private RemoteDriver() {}

  /** Takes the main class, then that class's arguments. */
  public static void main(String[] arguments) throws Throwable {
    Path folder = unpack();
    // Spark has named this very jar there, which the engine would take for a plugin.
    System.clearProperty("spark.jars");
    try (InputStream settings = Files.newInputStream(folder.resolve("settings.properties"))) {
      System.getProperties().load(settings);
    }
    for (Path file : list(folder.resolve("files"))) {
      System.setProperty(FILES, System.getProperty(FILES, "") + ",file:" + file);
    }
    ClassLoader loader = Isolation.loader("engine-sql", list(folder.resolve("lib")));
    Thread.currentThread().setContextClassLoader(loader);
    Method main = Class.forName(arguments[0], true, loader).getMethod("main", String[].class);
    main.setAccessible(true);
    try {
      main.invoke(null, (Object) Arrays.copyOfRange(arguments, 1, arguments.length));
    } catch (InvocationTargetException e) {
      throw Objects.requireNonNullElse(e.getCause(), e);
    }
  }

  private static Path unpack() throws IOException, URISyntaxException {
    Path bundle =
        Path.of(RemoteDriver.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    // Spark deletes this one when the process ends.
    Path folder = Utils.createTempDir(System.getProperty("java.io.tmpdir"), "engine-sql").toPath();
    try (ZipFile archive = new ZipFile(bundle.toFile())) {
      for (ZipEntry entry : Collections.list(archive.entries())) {
        Path file = folder.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(archive.getInputStream(entry), file);
      }
    }
    return folder;
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(Files.createDirectories(folder))) {
      return files.sorted().toList();
    }
  }
}
