package io.enginesql.source.internal.arrow;

import static io.enginesql.source.internal.file.error.CorruptFileException.check;

import io.enginesql.source.internal.file.FileInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.arrow.flatbuf.Message;
import org.apache.arrow.flatbuf.MessageHeader;
import org.apache.arrow.flatbuf.RecordBatch;

/**
 * The messages of an Arrow stream. A file is such a stream between a signature and a footer, so one
 * reader serves both. The library allocates what a message claims, so each is checked here first.
 *
 * @param batches those that hold rows
 */
record ArrowFrames(List<Frame> others, List<Frame> batches) {
  private static final byte[] SIGNATURE = "ARROW1".getBytes(StandardCharsets.US_ASCII);
  private static final int CONTINUATION = -1;

  record Frame(long start, long end, long rows) {}

  static ArrowFrames of(FileInput input) throws IOException {
    boolean file = Arrays.equals(input.read(0, SIGNATURE.length), SIGNATURE);
    long end = input.length();
    long at = 0;
    if (file) {
      check(
          Arrays.equals(input.read(end - SIGNATURE.length, SIGNATURE.length), SIGNATURE),
          "it has no Arrow footer, so it is truncated");
      end -= SIGNATURE.length + Integer.BYTES;
      end -= intAt(input, end);
      // Writers pad the signature to their own alignment.
      at = Long.BYTES;
      while (intAt(input, at) == 0) {
        at += Long.BYTES;
      }
    }
    ArrowFrames frames = new ArrowFrames(new ArrayList<>(), new ArrayList<>());
    while (at < end) {
      long metadataAt = at + (intAt(input, at) == CONTINUATION ? 2 : 1) * Integer.BYTES;
      int length = intAt(input, metadataAt - Integer.BYTES);
      if (length == 0) {
        break;
      }
      Message message = Message.getRootAsMessage(ByteBuffer.wrap(input.read(metadataAt, length)));
      long bodyAt = metadataAt + length;
      check(
          message.bodyLength() >= 0 && message.bodyLength() <= end - bodyAt,
          "it is truncated, or is not Arrow");
      if (message.headerType() == MessageHeader.RecordBatch) {
        long rows = ((RecordBatch) message.header(new RecordBatch())).length();
        frames.batches.add(new Frame(at, bodyAt + message.bodyLength(), rows));
      } else {
        frames.others.add(new Frame(at, bodyAt + message.bodyLength(), 0));
      }
      at = bodyAt + message.bodyLength();
    }
    return frames;
  }

  /** A stream of the schema, the dictionaries and the batches that start in a range. */
  InputStream stream(FileInput input, long start, long end) {
    Iterator<Frame> chosen =
        Stream.concat(others.stream(), batches.stream().filter(frame -> frame.start >= start))
            .filter(frame -> frame.start < end)
            .sorted(Comparator.comparingLong(Frame::start))
            .iterator();
    return new InputStream() {
      private long position;
      private long limit;

      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
      }

      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        if (position == limit) {
          if (!chosen.hasNext()) {
            return -1;
          }
          Frame frame = chosen.next();
          position = frame.start;
          limit = frame.end;
        }
        int count = (int) Math.min(length, limit - position);
        input.readFully(position, target, offset, count);
        position += count;
        return count;
      }
    };
  }

  private static int intAt(FileInput input, long position) throws IOException {
    return ByteBuffer.wrap(input.read(position, Integer.BYTES))
        .order(ByteOrder.LITTLE_ENDIAN)
        .getInt();
  }
}
