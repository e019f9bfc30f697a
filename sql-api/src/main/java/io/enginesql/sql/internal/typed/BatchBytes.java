package io.enginesql.sql.internal.typed;

import io.enginesql.exec.internal.flow.BatchCodec;
import io.enginesql.vector.Batch;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;

/** Batches as arrays of bytes. */
record BatchBytes(BatchCodec codec) implements Serializable {
  byte[] write(Batch batch) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      codec.write(batch, new DataOutputStream(bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  Batch read(byte[] bytes) {
    try {
      return codec.read(new DataInputStream(new ByteArrayInputStream(bytes)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
