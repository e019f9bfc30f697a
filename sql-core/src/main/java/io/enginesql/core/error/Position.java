package io.enginesql.core.error;

import io.enginesql.core.internal.settings.Secrets;
import java.io.Serializable;

/** A place in a statement's text. Lines and columns count from 1, columns in code points. */
public record Position(String text, int line, int column) implements Serializable {
  private static final int CONTEXT = 50;

  /** The line and column in words, then that part of the text with a caret under the place. */
  public String describe() {
    int[] source =
        Secrets.masked(text).lines().skip(line - 1L).findFirst().orElse("").codePoints().toArray();
    int caret = Math.min(column - 1, source.length);
    int start = Math.max(0, caret - CONTEXT);
    int end = Math.min(source.length, caret + CONTEXT);
    StringBuilder excerpt = new StringBuilder(start > 0 ? "..." : "");
    int indent = excerpt.length();
    for (int i = start; i < end; i++) {
      excerpt.appendCodePoint(Character.isISOControl(source[i]) ? ' ' : source[i]);
      if (i < caret) {
        indent += Character.isIdeographic(source[i]) ? 2 : 1;
      }
    }
    excerpt.append(end < source.length ? "..." : "");
    return "line "
        + line
        + ", column "
        + column
        + ":\n"
        + excerpt
        + "\n"
        + " ".repeat(indent)
        + "^";
  }
}
