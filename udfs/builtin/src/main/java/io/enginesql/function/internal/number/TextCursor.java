package io.enginesql.function.internal.number;

import java.nio.charset.StandardCharsets;

/** Reads UTF-8 text from left to right, without the spaces and control characters around it. */
public final class TextCursor {
  private final byte[] data;
  private int position;
  private int end;

  public TextCursor(byte[] data, int start, int end) {
    this.data = data;
    this.position = start;
    this.end = end;
    while (position < this.end && isBlank(data[position])) {
      position++;
    }
    while (position < this.end && isBlank(data[this.end - 1])) {
      this.end--;
    }
  }

  private static boolean isBlank(byte character) {
    return (character >= 0 && character <= ' ') || character == 127;
  }

  public boolean atEnd() {
    return position == end;
  }

  /** Moves past the character if it is next. */
  public boolean skip(char character) {
    boolean found = position < end && data[position] == character;
    position += found ? 1 : 0;
    return found;
  }

  /** Moves past a sign, if there is one, and says whether it was a minus. */
  public boolean skipSign() {
    return !skip('+') && skip('-');
  }

  /** Whether the character is that many bytes ahead. */
  public boolean sees(char character, int ahead) {
    return position + ahead < end && data[position + ahead] == character;
  }

  /** Moves past the next digit and returns it, or returns -1. */
  public int digit() {
    int digit = position < end ? data[position] - '0' : -1;
    if (digit < 0 || digit > 9) {
      return -1;
    }
    position++;
    return digit;
  }

  /** Reads all the digits that follow, and returns -1 if there are too few or too many. */
  public int number(int fewestDigits, int mostDigits) {
    int start = position;
    int value = 0;
    for (int digit = digit(); digit >= 0; digit = digit()) {
      value = value * 10 + digit;
    }
    return position - start >= fewestDigits && position - start <= mostDigits ? value : -1;
  }

  /** Reads the digits after a point as billionths. */
  public int nanos() {
    int value = 0;
    int weight = 100_000_000;
    for (int digit = digit(); digit >= 0; digit = digit()) {
      value += digit * weight;
      weight /= 10;
    }
    return value;
  }

  public String rest() {
    return new String(data, position, end - position, StandardCharsets.UTF_8);
  }
}
