package io.enginesql.cluster.internal.spark;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import org.apache.spark.serializer.DeserializationStream;
import org.apache.spark.serializer.SerializationStream;
import org.apache.spark.serializer.Serializer;
import org.apache.spark.serializer.SerializerInstance;
import scala.reflect.ClassTag;

/** Writes a shuffle's blocks as a length and the bytes. A reducer has no use for their keys. */
final class BlockSerializer extends Serializer implements Serializable {
  private static final long serialVersionUID = 1L;

  @Override
  public boolean supportsRelocationOfSerializedObjects() {
    return true;
  }

  @Override
  public SerializerInstance newInstance() {
    return new Streams();
  }

  private static UnsupportedOperationException onlyPairs() {
    return new UnsupportedOperationException("A shuffle only streams keys and values.");
  }

  private static final class Streams extends SerializerInstance {
    @Override
    public SerializationStream serializeStream(OutputStream target) {
      return new Writing(new DataOutputStream(target));
    }

    @Override
    public DeserializationStream deserializeStream(InputStream source) {
      return new Reading(new DataInputStream(source));
    }

    @Override
    public <T> ByteBuffer serialize(T value, ClassTag<T> tag) {
      throw onlyPairs();
    }

    @Override
    public <T> T deserialize(ByteBuffer bytes, ClassTag<T> tag) {
      throw onlyPairs();
    }

    @Override
    public <T> T deserialize(ByteBuffer bytes, ClassLoader loader, ClassTag<T> tag) {
      throw onlyPairs();
    }
  }

  private static final class Writing extends SerializationStream {
    private final DataOutputStream output;

    Writing(DataOutputStream output) {
      this.output = output;
    }

    @Override
    public <T> SerializationStream writeKey(T key, ClassTag<T> tag) {
      return this;
    }

    @Override
    public <T> SerializationStream writeValue(T value, ClassTag<T> tag) {
      byte[] bytes = (byte[]) value;
      perform(
          () -> {
            output.writeInt(bytes.length);
            output.write(bytes);
          });
      return this;
    }

    @Override
    public <T> SerializationStream writeObject(T value, ClassTag<T> tag) {
      throw onlyPairs();
    }

    @Override
    public void flush() {
      perform(output::flush);
    }

    @Override
    public void close() {
      perform(output::close);
    }
  }

  private static final class Reading extends DeserializationStream {
    private final DataInputStream input;
    private int length;

    Reading(DataInputStream input) {
      this.input = input;
    }

    /** The end of the stream shows here, as the EOFException that Spark waits for. */
    @Override
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    public <T> T readKey(ClassTag<T> tag) {
      perform(() -> length = input.readInt());
      return (T) Integer.valueOf(0);
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> T readValue(ClassTag<T> tag) {
      byte[] bytes = new byte[length];
      perform(
          () -> {
            if (input.readNBytes(bytes, 0, length) < length) {
              throw new IOException("A shuffled block was cut short.");
            }
          });
      return (T) bytes;
    }

    @Override
    public <T> T readObject(ClassTag<T> tag) {
      throw onlyPairs();
    }

    @Override
    public void close() {
      perform(input::close);
    }
  }

  private interface Transfer {
    void run() throws IOException;
  }

  /** Spark's methods declare no exception, yet it expects IOExceptions as they are. */
  private static void perform(Transfer transfer) {
    try {
      transfer.run();
    } catch (IOException e) {
      BlockSerializer.<RuntimeException>throwUnchecked(e);
    }
  }

  @SuppressWarnings("unchecked")
  private static <E extends Exception> void throwUnchecked(Exception exception) throws E {
    throw (E) exception;
  }
}
