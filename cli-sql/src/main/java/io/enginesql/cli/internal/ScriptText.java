package io.enginesql.cli.internal;

import io.enginesql.core.error.SqlException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Decodes a file of statements: as UTF-8, unless a byte-order mark says UTF-16. */
final class ScriptText {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private ScriptText() {}

  static String read(Path file) {
    try {
      return decode(Files.readAllBytes(file), file.toString());
    } catch (NoSuchFileException e) {
      throw new SqlException("PATH_NOT_FOUND", "There is no file " + file + ".", e);
    } catch (IOException e) {
      throw new SqlException(
          "FAILED_READ_FILE.NO_HINT", "Cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  static String decode(byte[] bytes, String source) {
    boolean utf16 =
        bytes.length >= 2
            && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE)
            && (bytes[0] ^ bytes[1]) == 1;
    try {
      String text =
          (utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
              .newDecoder()
              .decode(ByteBuffer.wrap(bytes))
              .toString();
      return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      throw new SqlException(
          "INVALID_UTF8_STRING",
          "The text of " + source + " is not UTF-8. Save it in that encoding.",
          e);
    }
  }
}
