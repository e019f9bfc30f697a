package io.enginesql.cluster.internal.link;

import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;

/** Keeps the engine's classes and Spark's apart. */
public final class Isolation {
  private static final String SHARED_PACKAGE = Isolation.class.getPackageName() + ".";

  private Isolation() {}

  /** A loader that sees its own jars and folders, the JDK and this package, and nothing else. */
  public static URLClassLoader loader(String name, List<Path> classPath) {
    List<URL> locations = new ArrayList<>();
    for (Path entry : classPath) {
      try {
        locations.add(entry.toUri().toURL());
      } catch (MalformedURLException e) {
        throw new UncheckedIOException(e);
      }
    }
    return new URLClassLoader(name, locations.toArray(new URL[0]), new Gate());
  }

  /** Does work on one side, whose libraries look for their classes in the thread's loader. */
  public static <T> T within(ClassLoader side, Supplier<T> work) {
    Thread thread = Thread.currentThread();
    ClassLoader previous = thread.getContextClassLoader();
    thread.setContextClassLoader(side);
    try {
      return work.get();
    } finally {
      thread.setContextClassLoader(previous);
    }
  }

  /** The same for each step of an iterator. */
  public static <T> Iterator<T> iterateWithin(ClassLoader side, Iterator<T> elements) {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return within(side, elements::hasNext);
      }

      @Override
      public T next() {
        return within(side, elements::next);
      }
    };
  }

  private static final class Gate extends ClassLoader {
    static {
      registerAsParallelCapable();
    }

    Gate() {
      super(ClassLoader.getPlatformClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      if (!name.startsWith(SHARED_PACKAGE)) {
        throw new ClassNotFoundException(name);
      }
      return Class.forName(name, false, Isolation.class.getClassLoader());
    }
  }
}
