package io.enginesql.rdd.internal.fs;

import io.enginesql.rdd.fs.FileStatus;
import io.enginesql.rdd.fs.FileTree;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Hadoop's globs: {@code * ? [a-z] [^a] {a,b}}, and a backslash to escape any of them. */
public final class Globs {
  private Globs() {}

  public static boolean isGlob(String path) {
    return path.chars().anyMatch(c -> "*?[{\\".indexOf(c) >= 0);
  }

  /** The pattern that matches the same single names as a glob. */
  public static Pattern compile(String glob) {
    StringBuilder regex = new StringBuilder();
    boolean inClass = false;
    int braces = 0;
    for (int i = 0; i < glob.length(); i++) {
      char c = glob.charAt(i);
      if (c == '\\' && i + 1 < glob.length()) {
        appendLiteral(regex, glob.charAt(++i));
      } else if (inClass) {
        inClass = c != ']';
        if ((c == '!' || c == '^') && glob.charAt(i - 1) == '[') {
          regex.append('^');
        } else if (c == ']' || c == '-') {
          regex.append(c);
        } else {
          appendLiteral(regex, c);
        }
      } else if (c == '[') {
        inClass = true;
        regex.append('[');
      } else if (c == '*' || c == '?') {
        regex.append(c == '*' ? ".*" : ".");
      } else if (c == '{') {
        braces++;
        regex.append("(?:");
      } else if (braces > 0 && c == ',') {
        regex.append('|');
      } else if (braces > 0 && c == '}') {
        braces--;
        regex.append(')');
      } else {
        appendLiteral(regex, c);
      }
    }
    try {
      return Pattern.compile(regex.toString(), Pattern.DOTALL);
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException("Malformed glob '" + glob + "': " + e.getDescription(), e);
    }
  }

  private static void appendLiteral(StringBuilder regex, char c) {
    if (c < 128 && !Character.isLetterOrDigit(c)) {
      regex.append('\\');
    }
    regex.append(c);
  }

  public static List<FileStatus> expand(FileTree files, String pattern) throws IOException {
    List<FileStatus> found = new ArrayList<>();
    for (String alternative : alternatives(pattern)) {
      walk(files, files.absolute(alternative), 0, found);
    }
    return found.stream().distinct().sorted(Comparator.comparing(FileStatus::path)).toList();
  }

  /** Braces are multiplied out first, because an alternative may hold a slash. */
  private static List<String> alternatives(String pattern) {
    int depth = 0;
    int open = 0;
    for (int i = 0; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      if (c == '\\') {
        i++;
      } else if (c == '{' && depth++ == 0) {
        open = i;
      } else if (c == '}' && depth > 0 && --depth == 0) {
        List<String> all = new ArrayList<>();
        for (String choice : FilePaths.splitList(pattern.substring(open + 1, i))) {
          all.addAll(alternatives(pattern.substring(0, open) + choice + pattern.substring(i + 1)));
        }
        return all;
      }
    }
    return List.of(pattern);
  }

  /** Resolves the first name with a wildcard after {@code literalLength}, then the rest. */
  private static void walk(FileTree files, String path, int literalLength, List<FileStatus> found)
      throws IOException {
    int start = literalLength;
    while (start < path.length()) {
      int slash = path.indexOf('/', start);
      int end = slash < 0 ? path.length() : slash;
      if (isGlob(path.substring(start, end))) {
        String folder = path.substring(0, start);
        if (files.status(folder).filter(FileStatus::isDirectory).isEmpty()) {
          return;
        }
        Pattern names = compile(path.substring(start, end));
        for (FileStatus entry : files.list(folder)) {
          if (!names.matcher(entry.name()).matches()) {
            continue;
          }
          if (slash < 0) {
            found.add(entry);
          } else if (entry.isDirectory()) {
            walk(files, entry.path() + path.substring(end), entry.path().length(), found);
          }
        }
        return;
      }
      start = end + 1;
    }
    files.status(path).ifPresent(found::add);
  }
}
