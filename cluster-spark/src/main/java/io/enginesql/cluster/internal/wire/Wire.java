package io.enginesql.cluster.internal.wire;

import io.enginesql.rdd.EngineException;
import io.enginesql.rdd.internal.serial.CaptureReport;
import io.enginesql.rdd.internal.serial.DataSerializer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Java serialization between processes. Each class is sent with the number of its loader, and data
 * that Java cannot serialize goes through the context's serializer.
 */
public record Wire(Loaders loaders, @Nullable DataSerializer forData) {
  /** The class loaders, by the numbers that the driver gives them. */
  public interface Loaders {
    /** The jars that were shipped when the application started, and the JDK. */
    int SHIPPED = 0;

    /** Whatever the reading thread's context class loader finds. */
    int CONTEXT = -1;

    /** The local property with the number of a job's context class loader. */
    String OF_JOB = "engine.classLoader";

    int numberOf(Class<?> type);

    ClassLoader loader(int number);
  }

  private record SerializedData(byte[] bytes) implements Serializable {}

  /** For work, all of which must be Serializable. */
  public Wire strict() {
    return new Wire(loaders, null);
  }

  /** {@code what} names the value in the error, should it not be serializable. */
  public byte[] write(@Nullable Object value, String what) {
    return write(Collections.singleton(value).iterator(), what, UnaryOperator.identity());
  }

  /** Writes several values that may refer to each other, and lets a function replace any part. */
  public byte[] write(Iterator<?> values, String what, UnaryOperator<Object> replacement) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Object value = what;
    try (ObjectOutputStream output = new Output(bytes, replacement)) {
      while (values.hasNext()) {
        value = values.next();
        output.writeBoolean(true);
        output.writeObject(value);
      }
      output.writeBoolean(false);
    } catch (NotSerializableException e) {
      throw new EngineException(what + " not serializable: " + CaptureReport.explain(value, e), e);
    } catch (IOException e) {
      throw new EngineException(what + " not serializable: " + e, e);
    }
    return bytes.toByteArray();
  }

  public <T> T read(byte[] bytes, Class<T> type) {
    return type.cast(readAll(bytes).get(0));
  }

  public List<Object> readAll(byte[] bytes) {
    List<Object> values = new ArrayList<>();
    try (ObjectInputStream input = new Input(new ByteArrayInputStream(bytes))) {
      while (input.readBoolean()) {
        values.add(input.readObject());
      }
    } catch (IOException | ClassNotFoundException e) {
      throw new EngineException("An object from another process cannot be read: " + e, e);
    }
    return values;
  }

  private final class Output extends ObjectOutputStream {
    private final UnaryOperator<Object> replacement;

    Output(OutputStream target, UnaryOperator<Object> replacement) throws IOException {
      super(target);
      this.replacement = replacement;
      enableReplaceObject(true);
    }

    @Override
    protected void annotateClass(Class<?> type) throws IOException {
      writeInt(loaders.numberOf(type));
    }

    @Override
    protected Object replaceObject(Object value) {
      return forData == null || value instanceof Serializable
          ? replacement.apply(value)
          : new SerializedData(forData.serialize(value));
    }
  }

  private final class Input extends ObjectInputStream {
    Input(InputStream source) throws IOException {
      super(source);
      enableResolveObject(forData != null);
    }

    @Override
    protected Class<?> resolveClass(ObjectStreamClass description)
        throws IOException, ClassNotFoundException {
      int number = readInt();
      ClassLoader loader =
          number == Loaders.CONTEXT
              ? Thread.currentThread().getContextClassLoader()
              : loaders.loader(number);
      try {
        return Class.forName(description.getName(), false, loader);
      } catch (ClassNotFoundException e) {
        return super.resolveClass(description);
      }
    }

    @Override
    protected Object resolveObject(Object value) {
      return forData != null && value instanceof SerializedData data
          ? forData.deserialize(data.bytes(), 0, data.bytes().length)
          : value;
    }
  }
}
