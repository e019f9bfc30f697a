package io.enginesql.rdd.internal.serial;

import io.enginesql.rdd.EngineException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;

/** Plain Java serialization that finds classes through the thread's context class loader. */
public final class JavaSerialization {
  private JavaSerialization() {}

  public static byte[] serialize(Object value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream output = new ObjectOutputStream(bytes)) {
      output.writeObject(value);
    } catch (NotSerializableException e) {
      throw new EngineException("Data of " + e.getMessage() + " must be Serializable here.", e);
    } catch (IOException e) {
      throw new EngineException("Cannot serialize a " + value.getClass().getName() + ": " + e, e);
    }
    return bytes.toByteArray();
  }

  public static Object deserialize(byte[] bytes, int offset, int length) {
    try (ObjectInputStream input = new Reader(new ByteArrayInputStream(bytes, offset, length))) {
      return input.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new EngineException("Cannot read a serialized object: " + e, e);
    }
  }

  static ClassLoader classLoader() {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    return loader != null ? loader : JavaSerialization.class.getClassLoader();
  }

  private static final class Reader extends ObjectInputStream {
    Reader(InputStream source) throws IOException {
      super(source);
    }

    @Override
    protected Class<?> resolveClass(ObjectStreamClass description)
        throws IOException, ClassNotFoundException {
      try {
        return Class.forName(description.getName(), false, classLoader());
      } catch (ClassNotFoundException e) {
        return super.resolveClass(description);
      }
    }
  }
}
