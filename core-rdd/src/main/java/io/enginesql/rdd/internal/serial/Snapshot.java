package io.enginesql.rdd.internal.serial;

import io.enginesql.rdd.EngineException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An object frozen by Java serialization, from which this JVM can make independent copies. */
public final class Snapshot<T> {
  private final byte[] bytes;
  private final List<Object> shared;
  private final Map<String, Class<?>> classes;

  private record SharedIndex(int index) implements Serializable {}

  private Snapshot(byte[] bytes, List<Object> shared, Map<String, Class<?>> classes) {
    this.bytes = bytes;
    this.shared = shared;
    this.classes = classes;
  }

  /** {@code what} names the value in the error, should it not be serializable. */
  public static <T> Snapshot<T> of(T value, String what) {
    return of(value, what, null);
  }

  /** With a serializer, the objects that Java cannot serialize are copied by that, once. */
  public static <T> Snapshot<T> of(T value, String what, @Nullable DataSerializer fallback) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    List<Object> shared = new ArrayList<>();
    Map<String, Class<?>> classes = new HashMap<>();
    try (ObjectOutputStream output = new Writer(bytes, shared, classes, fallback)) {
      output.writeObject(value);
    } catch (NotSerializableException e) {
      throw new EngineException(what + " not serializable: " + CaptureReport.explain(value, e), e);
    } catch (IOException e) {
      throw new EngineException(what + " not serializable: " + e, e);
    }
    return new Snapshot<>(bytes.toByteArray(), shared, classes);
  }

  @SuppressWarnings("unchecked")
  public T copy() {
    try (ObjectInputStream input = new Reader()) {
      return (T) input.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new EngineException("A serialized object cannot be read back: " + e, e);
    }
  }

  private static final class Writer extends ObjectOutputStream {
    private final List<Object> shared;
    private final Map<String, Class<?>> classes;

    private final @Nullable DataSerializer fallback;

    Writer(
        OutputStream target,
        List<Object> shared,
        Map<String, Class<?>> classes,
        @Nullable DataSerializer fallback)
        throws IOException {
      super(target);
      this.fallback = fallback;
      this.shared = shared;
      this.classes = classes;
      enableReplaceObject(true);
    }

    /** Remembering the classes finds them again whichever loader defined them. */
    @Override
    protected void annotateClass(Class<?> type) {
      classes.put(type.getName(), type);
    }

    @Override
    protected Object replaceObject(Object value) {
      if (value instanceof SharedByReference) {
        shared.add(value);
      } else if (fallback != null && !(value instanceof Serializable)) {
        byte[] data = fallback.serialize(value);
        shared.add(fallback.deserialize(data, 0, data.length));
      } else {
        return value;
      }
      return new SharedIndex(shared.size() - 1);
    }
  }

  private final class Reader extends ObjectInputStream {
    Reader() throws IOException {
      super(new ByteArrayInputStream(bytes));
      enableResolveObject(true);
    }

    @Override
    protected Class<?> resolveClass(ObjectStreamClass description)
        throws IOException, ClassNotFoundException {
      Class<?> known = classes.get(description.getName());
      return known != null ? known : super.resolveClass(description);
    }

    @Override
    protected Object resolveObject(Object value) {
      return value instanceof SharedIndex reference ? shared.get(reference.index()) : value;
    }
  }
}
