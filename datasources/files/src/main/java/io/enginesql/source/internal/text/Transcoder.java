package io.enginesql.source.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Gives text in any charset as UTF-8. What is invalid in the charset becomes a byte that is invalid
 * in UTF-8, so that one check reports both, with the line.
 */
final class Transcoder extends InputStream {
  private static final int BLOCK = 1 << 15;

  private final InputStream source;
  private final CharsetDecoder decoder;
  private final ByteBuffer input = ByteBuffer.allocate(BLOCK).flip();
  private final CharBuffer characters = CharBuffer.allocate(2 * BLOCK);
  private ByteBuffer output = ByteBuffer.allocate(0);
  private boolean ended;

  Transcoder(InputStream source, Charset charset) {
    this.source = source;
    this.decoder = charset.newDecoder();
  }

  @Override
  public int read() throws IOException {
    return fill() ? output.get() & 0xff : -1;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (!fill()) {
      return -1;
    }
    int count = Math.min(length, output.remaining());
    output.get(target, offset, count);
    return count;
  }

  private boolean fill() throws IOException {
    while (!output.hasRemaining() && (!ended || input.hasRemaining())) {
      input.compact();
      int count = ended ? -1 : source.read(input.array(), input.position(), input.remaining());
      ended = count < 0;
      input.position(input.position() + Math.max(0, count)).flip();
      CoderResult result = decoder.decode(input, characters.clear(), ended);
      byte[] bytes = characters.flip().toString().getBytes(StandardCharsets.UTF_8);
      if (result.isError()) {
        input.position(input.position() + result.length());
        bytes = Arrays.copyOf(bytes, bytes.length + 1);
        bytes[bytes.length - 1] = (byte) 0xff;
      }
      output = ByteBuffer.wrap(bytes);
    }
    return output.hasRemaining();
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
