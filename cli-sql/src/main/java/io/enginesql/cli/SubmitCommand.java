package io.enginesql.cli;

import io.enginesql.core.settings.Settings;
import io.enginesql.rdd.EngineException;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the main method of an application, with the settings as system properties. */
@Command(name = "engine-submit", sortOptions = false, description = "Runs an application's jar.")
final class SubmitCommand extends LaunchOptions implements Callable<Integer> {
  private final PrintWriter err;

  @Option(
      names = "--class",
      paramLabel = "CLASS",
      description = "The main class, if the jar's manifest names none.")
  private @Nullable String mainClass;

  @Option(names = "--deploy-mode", paramLabel = "MODE", description = "Only client.")
  private String deployMode = "client";

  @Option(
      names = {
        "--executor-memory",
        "--executor-cores",
        "--num-executors",
        "--total-executor-cores",
        "--driver-cores",
        "--queue"
      },
      paramLabel = "VALUE",
      description = "Accepted, and without effect on one machine.")
  private List<String> clusterResources = new ArrayList<>();

  @Parameters(
      arity = "1..*",
      paramLabel = "JAR [ARGUMENT]",
      description = "The application, then its arguments.")
  private List<String> application = new ArrayList<>();

  SubmitCommand(PrintWriter err) {
    this.err = err;
  }

  @Override
  public Integer call() {
    if (!deployMode.equals("client")) {
      err.println("The application runs in this process, so --deploy-mode can only be client.");
      return Main.WRONG_ARGUMENTS;
    }
    try {
      Map<String, String> settings = settings();
      List<URL> classPath = new ArrayList<>();
      Path jar = Resources.local(application.get(0), "jar", settings);
      classPath.add(jar.toUri().toURL());
      for (String library : items(settings.remove(Settings.JARS.name()))) {
        classPath.add(Resources.local(library, "jar", settings).toUri().toURL());
      }
      String className = mainClass != null ? mainClass : declaredMainClass(jar);
      settings.putIfAbsent("spark.master", "local[*]");
      settings.putIfAbsent("spark.app.name", className);
      settings.forEach(System::setProperty);
      ClassLoader loader =
          new URLClassLoader(classPath.toArray(URL[]::new), getClass().getClassLoader());
      Thread.currentThread().setContextClassLoader(loader);
      mainMethod(className, loader)
          .invoke(null, (Object) application.stream().skip(1).toArray(String[]::new));
      return 0;
    } catch (InvocationTargetException e) {
      Objects.requireNonNullElse(e.getCause(), e).printStackTrace(err);
      return Main.FAILED;
    } catch (IOException | IllegalAccessException | RuntimeException e) {
      return report(e, err);
    }
  }

  private Method mainMethod(String className, ClassLoader loader) {
    try {
      Method main = Class.forName(className, false, loader).getMethod("main", String[].class);
      if (!Modifier.isStatic(main.getModifiers())) {
        throw new NoSuchMethodException("main");
      }
      main.setAccessible(true);
      return main;
    } catch (ClassNotFoundException | NoSuchMethodException e) {
      throw new EngineException(
          application.get(0) + " has no class " + className + " with a static main method.", e);
    }
  }

  private static String declaredMainClass(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      return Optional.ofNullable(file.getManifest())
          .map(manifest -> manifest.getMainAttributes().getValue("Main-Class"))
          .orElseThrow(
              () -> new EngineException(jar + " names no main class. Give one with --class."));
    }
  }
}
