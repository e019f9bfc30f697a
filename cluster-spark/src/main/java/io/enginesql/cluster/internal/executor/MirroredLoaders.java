package io.enginesql.cluster.internal.executor;

import io.enginesql.cluster.internal.wire.Question;
import io.enginesql.cluster.internal.wire.Wire;
import io.enginesql.rdd.internal.memory.ScratchSpace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A twin for each class loader that the driver has beyond the shipped jars, such as JShell's or
 * that of a jar that was added later. It gets each class from the driver when it is first needed.
 */
final class MirroredLoaders implements Wire.Loaders {
  private static final ClassLoader SHIPPED_JARS = MirroredLoaders.class.getClassLoader();

  private final DriverLine driver;
  private final ScratchSpace scratch;
  private final Map<Integer, Mirror> mirrors = new ConcurrentHashMap<>();

  MirroredLoaders(DriverLine driver, ScratchSpace scratch) {
    this.driver = driver;
    this.scratch = scratch;
  }

  @Override
  public int numberOf(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    if (loader instanceof Mirror mirror) {
      return mirror.number;
    }
    boolean ofJdk = loader == null || loader == ClassLoader.getPlatformClassLoader();
    return ofJdk || loader == SHIPPED_JARS ? SHIPPED : CONTEXT;
  }

  @Override
  public ClassLoader loader(int number) {
    return number == SHIPPED ? SHIPPED_JARS : mirror(number);
  }

  private Mirror mirror(int number) {
    return mirrors.computeIfAbsent(number, Mirror::new);
  }

  private final class Mirror extends ClassLoader {
    static {
      registerAsParallelCapable();
    }

    private final int number;
    private final Map<String, List<URL>> resources = new ConcurrentHashMap<>();

    Mirror(int number) {
      super("driver-" + number, ClassLoader.getPlatformClassLoader());
      this.number = number;
    }

    /** The driver says which loader defines the class, so any order of delegation is followed. */
    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      Question.ClassFile file =
          driver.ask(new Question.FindClass(number, name)).stream()
              .findFirst()
              .orElseThrow(() -> new ClassNotFoundException(name));
      return file.definingLoader() == number
          ? defineClass(name, file.bytes(), 0, file.bytes().length)
          : loader(file.definingLoader()).loadClass(name);
    }

    @Override
    protected @Nullable URL findResource(String name) {
      return copiesOf(name).stream().findFirst().orElse(null);
    }

    @Override
    protected Enumeration<URL> findResources(String name) {
      return Collections.enumeration(copiesOf(name));
    }

    private List<URL> copiesOf(String name) {
      List<URL> copies = resources.get(name);
      if (copies == null) {
        copies =
            driver.ask(new Question.FindResources(number, name)).stream().map(this::save).toList();
        resources.put(name, copies);
      }
      return copies;
    }

    private URL save(byte[] contents) {
      try {
        Path file = Files.createTempFile(scratch.path(), "resource", null);
        return Files.write(file, contents).toUri().toURL();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
