package io.enginesql.jdbc;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.SQLException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a parameter that is given as a stream or a LOB into a string or bytes. */
final class StreamedValues {
  static final Set<String> SETTERS =
      Set.of(
          "setAsciiStream",
          "setBinaryStream",
          "setCharacterStream",
          "setNCharacterStream",
          "setBlob",
          "setClob",
          "setNClob");

  private static final int UNKNOWN_LENGTH = Integer.MAX_VALUE;

  private StreamedValues() {}

  /** The arguments are the parameter's index, its source, and perhaps a length. */
  static @Nullable Object read(String setter, Object[] arguments) throws SQLException {
    Object source = arguments[1];
    int length =
        arguments.length > 2
            ? Math.toIntExact(((Number) arguments[2]).longValue())
            : UNKNOWN_LENGTH;
    try {
      if (source instanceof Blob blob) {
        return bytes(blob.getBinaryStream(), length);
      } else if (source instanceof Clob clob) {
        return text(clob.getCharacterStream(), length);
      } else if (source instanceof Reader reader) {
        return text(reader, length);
      } else if (source instanceof InputStream stream) {
        byte[] bytes = bytes(stream, length);
        return setter.equals("setAsciiStream")
            ? StandardCharsets.US_ASCII.newDecoder().decode(ByteBuffer.wrap(bytes)).toString()
            : bytes;
      }
      return null;
    } catch (IOException e) {
      throw new SQLException("Parameter " + arguments[0] + " cannot be read: " + e, "22000", e);
    }
  }

  private static byte[] bytes(InputStream stream, int length) throws IOException, SQLException {
    byte[] bytes = stream.readNBytes(length);
    requireWhole(bytes.length, length);
    return bytes;
  }

  private static String text(Reader reader, int length) throws IOException, SQLException {
    StringBuilder text = new StringBuilder();
    char[] buffer = new char[8192];
    while (text.length() < length) {
      int count = reader.read(buffer, 0, Math.min(buffer.length, length - text.length()));
      if (count < 0) {
        break;
      }
      text.append(buffer, 0, count);
    }
    requireWhole(text.length(), length);
    return text.toString();
  }

  private static void requireWhole(int read, int length) throws SQLException {
    if (length != UNKNOWN_LENGTH && read != length) {
      throw new SQLException("The stream ended after " + read + " of its " + length + ".", "22026");
    }
  }
}
