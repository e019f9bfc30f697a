package io.enginesql.rdd.internal.io;

import io.enginesql.rdd.internal.graph.Task;
import io.enginesql.rdd.internal.serial.JavaSerialization;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Object files in the layout that Spark uses: an uncompressed Hadoop SequenceFile whose keys are
 * empty and whose values are Java-serialized arrays of elements.
 */
public final class ObjectFiles {
  private static final int BATCH = 100;
  private static final int SYNC_BYTES = 16;
  private static final int SYNC_ESCAPE = -1;

  /** Magic and version; two class names, each after its length; no compression; no metadata. */
  private static final byte[] HEADER =
      ("SEQ\6"
              + "\41org.apache.hadoop.io.NullWritable"
              + "\42org.apache.hadoop.io.BytesWritable"
              + "\0\0"
              + "\0\0\0\0")
          .getBytes(StandardCharsets.US_ASCII);

  private ObjectFiles() {}

  public static void write(Iterator<?> elements, OutputStream target, Task task)
      throws IOException {
    byte[] sync = new byte[SYNC_BYTES];
    new Random().nextBytes(sync);
    DataOutputStream output = new DataOutputStream(target);
    output.write(HEADER);
    output.write(sync);
    List<Object> batch = new ArrayList<>();
    while (elements.hasNext()) {
      task.checkCancelled();
      batch.add(elements.next());
      if (batch.size() == BATCH || !elements.hasNext()) {
        byte[] bytes = JavaSerialization.serialize(batch.toArray());
        batch.clear();
        output.writeInt(Integer.BYTES + bytes.length);
        output.writeInt(0);
        output.writeInt(bytes.length);
        output.write(bytes);
        output.writeInt(SYNC_ESCAPE);
        output.write(sync);
      }
    }
  }

  /** Reads one file, a batch at a time. */
  static final class Reader<T> implements FileNode.ItemReader<List<T>> {
    private boolean started;

    @Override
    @SuppressWarnings("unchecked")
    public @Nullable List<T> next(DataInputStream input) throws IOException {
      if (!started) {
        if (!Arrays.equals(input.readNBytes(HEADER.length), HEADER)) {
          throw new IOException("it is not an uncompressed object file");
        }
        input.skipNBytes(SYNC_BYTES);
        started = true;
      }
      for (input.mark(1); input.read() >= 0; input.mark(1)) {
        input.reset();
        int recordLength = input.readInt();
        if (recordLength == SYNC_ESCAPE) {
          input.skipNBytes(SYNC_BYTES);
          continue;
        }
        int keyLength = input.readInt();
        int length = input.readInt();
        byte[] bytes = input.readNBytes(Math.max(0, length));
        if (keyLength != 0 || bytes.length != length || recordLength != Integer.BYTES + length) {
          throw new IOException("a record is damaged or cut short");
        }
        return Arrays.asList((T[]) JavaSerialization.deserialize(bytes, 0, length));
      }
      return null;
    }
  }
}
