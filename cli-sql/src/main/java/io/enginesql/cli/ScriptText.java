package io.enginesql.cli;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;

/** Decodes a file of statements: as UTF-8, unless a byte-order mark says UTF-16. */
final class ScriptText {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private ScriptText() {}

  static String decode(byte[] bytes) throws CharacterCodingException {
    boolean utf16 =
        bytes.length >= 2
            && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE)
            && (bytes[0] ^ bytes[1]) == 1;
    String text =
        (utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
            .newDecoder()
            .decode(ByteBuffer.wrap(bytes))
            .toString();
    return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
  }
}
