package io.enginesql.cli.internal.output;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes text safe for a terminal, and measures it in the terminal's cells. */
public final class TerminalText {
  private static final int EMOJI_STYLE = 0xFE0F;

  /** Starts and ends of the ranges of East Asian wide characters and of emoji. */
  private static final int[] WIDE = {
    0x1100, 0x115F, 0x231A, 0x231B, 0x23E9, 0x23EC, 0x23F0, 0x23F0, 0x23F3, 0x23F3, 0x2614, 0x2615,
    0x2648, 0x2653, 0x26A1, 0x26A1, 0x26AA, 0x26AB, 0x26BD, 0x26BE, 0x26C4, 0x26C5, 0x26D4, 0x26D4,
    0x2705, 0x2705, 0x270A, 0x270B, 0x2728, 0x2728, 0x274C, 0x274C, 0x274E, 0x274E, 0x2753, 0x2755,
    0x2757, 0x2757, 0x2795, 0x2797, 0x2B1B, 0x2B1C, 0x2B50, 0x2B50, 0x2B55, 0x2B55, 0x2E80, 0xA4CF,
    0xAC00, 0xD7A3, 0xF900, 0xFAFF, 0xFE30, 0xFE6F, 0xFF01, 0xFF60, 0xFFE0, 0xFFE6, 0x1F191,
        0x1F19A,
    0x1F1E6, 0x1F64F, 0x1F680, 0x1F6FF, 0x1F7E0, 0x1F7F0, 0x1F90C, 0x1FAFF, 0x20000, 0x3FFFD
  };

  private static final Pattern GRAPHEME = Pattern.compile("\\X");

  private TerminalText() {}

  /** Spells out the characters that could command the terminal or reorder its text. */
  public static String inert(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (char character : text.toCharArray()) {
      if (character == '\n') {
        safe.append("\\n");
      } else if (character == '\t') {
        safe.append("\\t");
      } else if (Character.isISOControl(character)
          || (character >= 0x2028 && character <= 0x202E)
          || (character >= 0x2066 && character <= 0x2069)) {
        safe.append(String.format("\\u%04x", (int) character));
      } else {
        safe.append(character);
      }
    }
    return safe.toString();
  }

  /** Like {@link #inert}, but keeps the lines. */
  public static String inertLines(String text) {
    return text.lines().map(TerminalText::inert).collect(Collectors.joining("\n"));
  }

  static int width(String text) {
    if (text.chars().allMatch(character -> character < 0x80)) {
      return text.length();
    }
    return GRAPHEME.matcher(text).results().mapToInt(found -> cells(found.group())).sum();
  }

  /** The text, or as much of it as fits together with an ellipsis. */
  static String cut(String text, int width) {
    if (width(text) <= width) {
      return text;
    }
    Matcher graphemes = GRAPHEME.matcher(text);
    int used = 1;
    while (graphemes.find()) {
      used += cells(graphemes.group());
      if (used > width) {
        return text.substring(0, graphemes.start()) + "…";
      }
    }
    return text;
  }

  private static int cells(String grapheme) {
    int first = grapheme.codePointAt(0);
    int type = Character.getType(first);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    int found = Arrays.binarySearch(WIDE, first);
    boolean wide = found >= 0 || (-found - 1) % 2 == 1;
    return wide || grapheme.indexOf(EMOJI_STYLE) >= 0 ? 2 : 1;
  }
}
