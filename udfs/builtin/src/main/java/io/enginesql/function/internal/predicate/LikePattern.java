package io.enginesql.function.internal.predicate;

import io.enginesql.core.AnalysisException;
import io.enginesql.rdd.internal.backend.Cancellation;
import io.enginesql.vector.Bytes;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A pattern of LIKE, matched on UTF-8 bytes. No pattern takes more than quadratic time. */
final class LikePattern {
  private static final int ANY_TEXT = -1;
  private static final int ANY_CHARACTER = -2;
  private static final int LONG_ATTEMPT = 64;

  /** Bytes from 0 to 255, and the two wildcards. */
  private final int[] tokens;

  /** Whether the pattern is just texts between percent signs, which the fields below then hold. */
  private final boolean simple;

  private final byte[] prefix;
  private final byte[] suffix;
  private final ByteSearch[] middle;

  LikePattern(String pattern, char escape) {
    tokens = tokenize(pattern, escape);
    List<byte[]> pieces = new ArrayList<>();
    ByteArrayOutputStream piece = new ByteArrayOutputStream();
    for (int token : tokens) {
      if (token == ANY_TEXT) {
        pieces.add(piece.toByteArray());
        piece.reset();
      } else {
        piece.write(token);
      }
    }
    simple = !pieces.isEmpty() && Arrays.stream(tokens).noneMatch(token -> token == ANY_CHARACTER);
    prefix = pieces.isEmpty() ? new byte[0] : pieces.get(0);
    suffix = piece.toByteArray();
    middle =
        pieces.stream()
            .skip(1)
            .filter(text -> text.length > 0)
            .map(ByteSearch::new)
            .toArray(ByteSearch[]::new);
  }

  boolean matches(byte[] data, int start, int length) {
    if (!simple) {
      return matchesTokens(data, start, start + length);
    }
    int position = start + prefix.length;
    int end = start + length - suffix.length;
    if (position > end
        || (prefix.length > 0 && !Bytes.equal(data, start, prefix, 0, prefix.length))
        || (suffix.length > 0 && !Bytes.equal(data, end, suffix, 0, suffix.length))) {
      return false;
    }
    for (ByteSearch text : middle) {
      int found = text.find(data, position, end);
      if (found < 0) {
        return false;
      }
      position = found + text.length();
    }
    return true;
  }

  /** On a mismatch, only the latest percent sign needs to take one more character. */
  private boolean matchesTokens(byte[] data, int start, int end) {
    int token = 0;
    int position = start;
    int retryToken = -1;
    int retryPosition = start;
    while (position < end) {
      boolean more = token < tokens.length;
      if (more && tokens[token] == ANY_TEXT) {
        retryToken = ++token;
        retryPosition = position;
      } else if (more && tokens[token] == ANY_CHARACTER) {
        token++;
        position = nextCharacter(data, position, end);
      } else if (more && tokens[token] == (data[position] & 0xFF)) {
        token++;
        position++;
      } else if (retryToken >= 0) {
        if (token - retryToken > LONG_ATTEMPT) {
          Cancellation.check();
        }
        token = retryToken;
        retryPosition = nextCharacter(data, retryPosition, end);
        position = retryPosition;
      } else {
        return false;
      }
    }
    while (token < tokens.length && tokens[token] == ANY_TEXT) {
      token++;
    }
    return token == tokens.length;
  }

  private static int nextCharacter(byte[] data, int position, int end) {
    int next = position + 1;
    while (next < end && (data[next] & 0xC0) == 0x80) {
      next++;
    }
    return next;
  }

  private static int[] tokenize(String pattern, char escape) {
    IntStream.Builder tokens = IntStream.builder();
    boolean escaped = false;
    for (int character : pattern.codePoints().toArray()) {
      boolean wildcard = character == '%' || character == '_';
      if (escaped && !wildcard && character != escape) {
        throw new AnalysisException(
            "INVALID_FORMAT.ESC_IN_THE_MIDDLE",
            "In the pattern '" + pattern + "', " + escape + " may only precede %, _ or itself.");
      }
      if (!escaped && character == escape) {
        escaped = true;
      } else if (!escaped && wildcard) {
        tokens.add(character == '%' ? ANY_TEXT : ANY_CHARACTER);
      } else {
        for (byte part : Character.toString(character).getBytes(StandardCharsets.UTF_8)) {
          tokens.add(part & 0xFF);
        }
        escaped = false;
      }
    }
    if (escaped) {
      throw new AnalysisException(
          "INVALID_FORMAT.ESC_AT_THE_END",
          "The pattern '" + pattern + "' ends in its escape character.");
    }
    return tokens.build().toArray();
  }
}
