package io.enginesql.udf.spi;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Gives each function its own copy of a loop's class. The JIT profiles by class, so a shared loop
 * would see many functions at its one call site and inline none; a copy sees one, and compiles as
 * if written by hand.
 */
final class LoopCopies {
  // Keyed by the function's class, so that a plugin's copies go when its class loader does.
  private static final ClassValue<Map<Class<?>, Constructor<?>>> COPIES =
      new ClassValue<>() {
        @Override
        protected Map<Class<?>, Constructor<?>> computeValue(Class<?> function) {
          return new ConcurrentHashMap<>();
        }
      };

  private LoopCopies() {}

  /** Calls the only constructor of a copy of the loop. The first argument is the function. */
  static Kernel instantiate(Class<? extends Kernel> loop, Object[] arguments) {
    Constructor<?> constructor =
        COPIES.get(arguments[0].getClass()).computeIfAbsent(loop, LoopCopies::copy);
    try {
      return (Kernel) constructor.newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot create " + loop.getName(), e);
    }
  }

  private static Constructor<?> copy(Class<?> loop) {
    try (InputStream classFile = loop.getResourceAsStream(loop.getSimpleName() + ".class")) {
      // Where class files cannot be read back, the shared loop is slower but just as right.
      Class<?> copy =
          classFile == null
              ? loop
              : MethodHandles.lookup()
                  .defineHiddenClass(classFile.readAllBytes(), true)
                  .lookupClass();
      return copy.getDeclaredConstructors()[0];
    } catch (IOException | IllegalAccessException e) {
      throw new IllegalStateException("Cannot copy " + loop.getName(), e);
    }
  }
}
