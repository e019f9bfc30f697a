package io.enginesql.cli.internal;

import io.enginesql.core.internal.settings.Settings;
import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.internal.backend.BackendProvider;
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

  @Parameters(
      arity = "1..*",
      paramLabel = "JAR [ARGUMENT]",
      description = "The application, then its arguments.")
  private List<String> application = new ArrayList<>();

  SubmitCommand(PrintWriter err) {
    this.err = err;
  }

  @Override
  boolean mayRunOnCluster() {
    return true;
  }

  @Override
  public Integer call() {
    try {
      Map<String, String> settings = settings();
      List<Path> jars = new ArrayList<>();
      jars.add(Resources.local(application.get(0), "jar", settings));
      for (String library : items(settings.remove(Settings.JARS.name()))) {
        jars.add(Resources.local(library, "jar", settings));
      }
      String className = mainClass != null ? mainClass : declaredMainClass(jars.get(0));
      settings.putIfAbsent("spark.master", "local[*]");
      settings.putIfAbsent("spark.app.name", className);
      List<String> arguments = application.subList(1, application.size());

      ClassLoader loader = loader(jars);
      Method main = mainMethod(className, loader);
      if (ClusterOptions.isClusterMode(settings)) {
        return submit(new BackendProvider.Application(className, jars, arguments, settings));
      }
      settings.forEach(System::setProperty);
      Thread.currentThread().setContextClassLoader(loader);
      main.invoke(null, (Object) arguments.toArray(String[]::new));
      return 0;
    } catch (InvocationTargetException e) {
      Objects.requireNonNullElse(e.getCause(), e).printStackTrace(err);
      return Main.FAILED;
    } catch (IOException | IllegalAccessException | RuntimeException e) {
      return report(e, err);
    }
  }

  private int submit(BackendProvider.Application packed) throws IOException {
    String where = String.valueOf(packed.settings().get("spark.master"));
    BackendProvider provider = BackendProvider.find(where).orElse(null);
    if (provider == null) {
      err.println("With the master " + where + ", --deploy-mode can only be client.");
      return Main.WRONG_ARGUMENTS;
    }
    return provider.submit(packed, err);
  }

  private ClassLoader loader(List<Path> jars) throws IOException {
    List<URL> classPath = new ArrayList<>();
    for (Path jar : jars) {
      classPath.add(jar.toUri().toURL());
    }
    return new URLClassLoader(classPath.toArray(URL[]::new), getClass().getClassLoader());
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
