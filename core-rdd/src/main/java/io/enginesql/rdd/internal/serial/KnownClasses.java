package io.enginesql.rdd.internal.serial;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Finds the classes that have been written, whichever loader defined them: a program run from its
 * source file, for one, has classes that no context class loader can see.
 */
final class KnownClasses extends ClassLoader {
  private final Map<String, Class<?>> written = new ConcurrentHashMap<>();

  void remember(Class<?> type) {
    Class<?> element = type;
    while (element.isArray()) {
      element = element.getComponentType();
    }
    written.put(element.getName(), element);
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    Class<?> type = written.get(name);
    return type != null ? type : Class.forName(name, false, JavaSerialization.classLoader());
  }
}
