package io.enginesql.function.internal.plugin;

import io.enginesql.rdd.internal.serial.JavaSerialization;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * An object of a plugin's classes. It is run, and read back after serialization, with the plugin's
 * loader.
 */
final class PluginCode<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String function;
  private transient PluginLoader loader;
  private transient T code;

  PluginCode(String function, PluginLoader loader, T code) {
    this.function = function;
    this.loader = loader;
    this.code = code;
  }

  <R> R get(Function<T, R> action) {
    Thread thread = Thread.currentThread();
    ClassLoader outer = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      return action.apply(code);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw UserErrors.failed(function, e);
    } finally {
      thread.setContextClassLoader(outer);
    }
  }

  void run(Consumer<T> action) {
    get(
        target -> {
          action.accept(target);
          return target;
        });
  }

  /** Another object of the same plugin, which this one makes. */
  <R> PluginCode<R> make(Function<T, R> action) {
    return new PluginCode<>(function, loader, get(action));
  }

  private void writeObject(ObjectOutputStream output) throws IOException {
    output.defaultWriteObject();
    output.writeObject(loader.paths().toArray(new String[0]));
    output.writeObject(JavaSerialization.serialize(code));
  }

  @SuppressWarnings("unchecked") // It reads what writeObject wrote.
  private void readObject(ObjectInputStream input) throws IOException, ClassNotFoundException {
    input.defaultReadObject();
    loader = PluginLoader.of(List.of((String[]) input.readObject()));
    byte[] bytes = (byte[]) input.readObject();
    code = (T) get(unread -> JavaSerialization.deserialize(bytes, 0, bytes.length));
  }
}
