package io.enginesql.function.internal.number;

import io.enginesql.vector.Bytes;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Bytes that are written in hexadecimal, in a literal or in a string. */
public final class HexText {
  private HexText() {}

  /**
   * The bytes of hexadecimal digits, with a zero in front of an odd number. Null for other text.
   */
  public static @Nullable Bytes decode(String digits) {
    return digits.chars().allMatch(HexFormat::isHexDigit)
        ? Bytes.of(HexFormat.of().parseHex(digits.length() % 2 == 0 ? digits : "0" + digits))
        : null;
  }
}
