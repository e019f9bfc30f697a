package io.enginesql.cluster.internal.wire;

import io.enginesql.rdd.internal.serial.BlockCodec;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Turns the engine's blocks into the bytes that Spark moves, and back. */
public final class Blocks {
  private Blocks() {}

  public static <B> byte[] encode(B block, BlockCodec<B> codec) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      codec.write(block, new DataOutputStream(bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public static <B> B decode(byte[] bytes, BlockCodec<B> codec) {
    try {
      return codec.read(new DataInputStream(new ByteArrayInputStream(bytes)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
