package io.enginesql.core.internal.settings;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Hides passwords and keys in what commands show of settings, options and properties. */
public final class Secrets {
  private static final String HIDDEN = "*********(redacted)";
  private static final Pattern SECRET =
      Pattern.compile(
          "secret|passw(or)?d|pwd|token|credential|(access|api|private|account)[._-]?key|://[^/@\\s]*:[^/@\\s]*@",
          Pattern.CASE_INSENSITIVE);

  /**
   * A quoted value after a secret's name, a value in a URL's query, or the password before a URL's
   * host.
   */
  private static final Pattern IN_STATEMENT =
      Pattern.compile(
          "(?:secret|passw(?:or)?d\\d?|pwd)(?:['\"`]?\\s*+=?\\s*+(?:'((?:[^'\\\\]++|\\\\.|'')*+)|\"((?:[^\"\\\\]++|\\\\.)*+))|=([^&;'\"\\s]++))"
              + "|://[^/@:\\s]*+:([^/@\\s]*+)@",
          Pattern.CASE_INSENSITIVE);

  private Secrets() {}

  /**
   * A statement with stars for the characters of its passwords, so that every place in it stays
   * where it is.
   */
  public static String masked(String statement) {
    StringBuilder masked = new StringBuilder();
    int copied = 0;
    for (Matcher found = IN_STATEMENT.matcher(statement); found.find(); ) {
      for (int group = 1; group <= found.groupCount(); group++) {
        if (found.start(group) >= 0) {
          masked
              .append(statement, copied, found.start(group))
              .append(found.group(group).replaceAll("[^\r\n]", "*"));
          copied = found.end(group);
        }
      }
    }
    return masked.append(statement, copied, statement.length()).toString();
  }

  /**
   * The value to show. A URL is hidden whole, since each driver has its own place for a password.
   */
  public static String shown(String name, String value) {
    boolean secret =
        name.toLowerCase(Locale.ROOT).endsWith("url")
            || SECRET.matcher(name).find()
            || SECRET.matcher(value).find();
    return secret ? HIDDEN : value;
  }

  /** The entries to show, in the order of their names. */
  public static Map<String, String> shown(Map<String, String> values) {
    Map<String, String> shown = new TreeMap<>();
    values.forEach((name, value) -> shown.put(name, shown(name, value)));
    return shown;
  }
}
