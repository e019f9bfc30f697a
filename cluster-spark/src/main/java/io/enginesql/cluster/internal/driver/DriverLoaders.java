package io.enginesql.cluster.internal.driver;

import static java.util.Objects.requireNonNull;

import io.enginesql.cluster.internal.link.Driver;
import io.enginesql.cluster.internal.ship.ClassFiles;
import io.enginesql.cluster.internal.ship.ShellCode;
import io.enginesql.cluster.internal.ship.ShellRewriter;
import io.enginesql.cluster.internal.wire.Question;
import io.enginesql.cluster.internal.wire.Wire;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;

/** Numbers the driver's class loaders, and finds classes in them for the executors' twins. */
final class DriverLoaders implements Wire.Loaders {
  private final Set<ClassLoader> shipped;
  private final Map<ClassLoader, Integer> numbers = new WeakHashMap<>();
  private final List<WeakReference<ClassLoader>> loaders = new ArrayList<>();

  /** By name, the classes that executors have got from JShell, which may replace one in place. */
  private final Map<String, byte[]> shellClasses = new ConcurrentHashMap<>();

  DriverLoaders(Set<ClassLoader> shipped) {
    this.shipped = shipped;
  }

  @Override
  public int numberOf(Class<?> type) {
    Class<?> element = type;
    while (element.isArray()) {
      element = element.getComponentType();
    }
    ClassLoader loader = element.getClassLoader();
    boolean everywhere =
        loader == null
            || loader == ClassLoader.getPlatformClassLoader()
            || element.getPackageName().equals(Driver.class.getPackageName())
            || (shipped.contains(loader) && !ShellCode.isShellClass(element.getName()));
    return everywhere ? SHIPPED : number(loader);
  }

  /** The number of a job's context class loader. */
  int numberForJob(ClassLoader loader) {
    if (!ShellCode.isShellLoader(loader)) {
      return shipped.contains(loader) ? SHIPPED : number(loader);
    }
    boolean redefined =
        shellClasses.entrySet().stream()
            .anyMatch(
                sent -> !Arrays.equals(sent.getValue(), ClassFiles.read(loader, sent.getKey())));
    if (redefined) {
      shellClasses.clear();
      forget(loader);
    }
    return number(loader);
  }

  private synchronized int number(ClassLoader loader) {
    return numbers.computeIfAbsent(
        loader,
        key -> {
          loaders.add(new WeakReference<>(loader));
          return loaders.size();
        });
  }

  /** With its next number, the loader gets a new twin. */
  private synchronized void forget(ClassLoader loader) {
    numbers.remove(loader);
  }

  @Override
  public synchronized ClassLoader loader(int number) {
    ClassLoader loader =
        number == SHIPPED ? shipped.iterator().next() : loaders.get(number - 1).get();
    return requireNonNull(loader, "A class loader that a task needs has been unloaded.");
  }

  List<Question.ClassFile> find(Question.FindClass question) {
    ClassLoader asked = loader(question.loader());
    Class<?> type;
    try {
      type = Class.forName(question.name(), false, asked);
    } catch (ClassNotFoundException | LinkageError e) {
      return List.of();
    }
    int number = numberOf(type);
    if (number == SHIPPED || type.getClassLoader() != asked) {
      return List.of(new Question.ClassFile(number, new byte[0]));
    }
    byte[] bytes = ClassFiles.read(asked, question.name());
    if (ShellCode.isShellClass(question.name())) {
      shellClasses.put(question.name(), bytes);
      bytes = ShellRewriter.forExecutors(bytes);
    }
    return List.of(new Question.ClassFile(question.loader(), bytes));
  }

  List<byte[]> find(Question.FindResources question) throws IOException {
    List<byte[]> contents = new ArrayList<>();
    for (URL url : Collections.list(loader(question.loader()).getResources(question.name()))) {
      try (InputStream input = url.openStream()) {
        contents.add(input.readAllBytes());
      }
    }
    return contents;
  }
}
