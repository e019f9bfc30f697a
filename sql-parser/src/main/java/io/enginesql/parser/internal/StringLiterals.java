package io.enginesql.parser.internal;

/** Reads the quotes and escapes of string literals. */
final class StringLiterals {
  private StringLiterals() {}

  static String value(String literal, boolean keepBackslashes) {
    char quote = literal.charAt(0);
    int end = literal.length() - 1;
    if (quote == 'r' || quote == 'R') {
      return literal.substring(2, end);
    }
    StringBuilder value = new StringBuilder(end);
    int index = 1;
    while (index < end) {
      char character = literal.charAt(index);
      if (character != '\\') {
        value.append(character);
        index += character == quote ? 2 : 1;
      } else if (keepBackslashes) {
        value.append(literal, index, index + 2);
        index += 2;
      } else {
        index = appendEscape(literal, index + 1, value);
      }
    }
    return value.toString();
  }

  /** Appends the escape that starts after a backslash, and returns the index behind it. */
  private static int appendEscape(String literal, int start, StringBuilder value) {
    char first = literal.charAt(start);
    if (first == 'u' || first == 'U') {
      int digits = first == 'u' ? 4 : 8;
      long codePoint = number(literal, start + 1, digits, 16);
      if (codePoint >= 0 && codePoint <= Character.MAX_CODE_POINT) {
        value.appendCodePoint((int) codePoint);
        return start + 1 + digits;
      }
    }
    long octal = first == '0' || first == '1' ? number(literal, start, 3, 8) : -1;
    if (octal >= 0) {
      value.append((char) octal);
      return start + 3;
    }
    switch (first) {
      case '0' -> value.append('\0');
      case 'b' -> value.append('\b');
      case 'n' -> value.append('\n');
      case 'r' -> value.append('\r');
      case 't' -> value.append('\t');
      case 'Z' -> value.append((char) 0x1A);
      // These two keep their backslash, so that LIKE sees it.
      case '%', '_' -> value.append('\\').append(first);
      default -> value.append(first);
    }
    return start + 1;
  }

  /** The value of so many digits, or -1 if they are not there. The closing quote is no digit. */
  private static long number(String literal, int start, int digits, int radix) {
    long number = 0;
    for (int i = start; i < start + digits; i++) {
      int digit = literal.charAt(i) < 128 ? Character.digit(literal.charAt(i), radix) : -1;
      if (digit < 0) {
        return -1;
      }
      number = number * radix + digit;
    }
    return number;
  }
}
