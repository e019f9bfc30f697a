package io.enginesql.rdd.internal.fs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Paths are plain text with {@code /} between names, never percent-encoded. */
public final class FilePaths {
  private static final Pattern SCHEME = Pattern.compile("([a-zA-Z][a-zA-Z0-9+.-]+):/");

  private FilePaths() {}

  /** The scheme in lower case; {@code file} for a path that names none. */
  public static String scheme(String path) {
    Matcher matcher = SCHEME.matcher(path);
    return matcher.lookingAt() ? matcher.group(1).toLowerCase(Locale.ROOT) : "file";
  }

  public static String child(String folder, String name) {
    return folder.endsWith("/") ? folder + name : folder + "/" + name;
  }

  public static String name(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** The folder, with its trailing slash, that holds an absolute path. */
  public static String parent(String path) {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  /** Cuts a list of paths at the commas that are not inside a glob's braces. */
  public static List<String> splitList(String paths) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < paths.length(); i++) {
      char c = paths.charAt(i);
      if (c == '\\') {
        i++;
      } else if (c == '{') {
        depth++;
      } else if (c == '}') {
        depth--;
      } else if (c == ',' && depth == 0) {
        parts.add(paths.substring(start, i));
        start = i + 1;
      }
    }
    parts.add(paths.substring(start));
    return parts;
  }
}
