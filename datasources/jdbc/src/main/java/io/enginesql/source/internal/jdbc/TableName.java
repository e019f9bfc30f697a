package io.enginesql.source.internal.jdbc;

import java.io.Serializable;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The name of a table that is written to, as SQL. It is known to be a name and nothing else.
 *
 * @param qualifier empty, or ending in a dot
 */
record TableName(String qualifier, String last) implements Serializable {
  static TableName of(Database database) {
    String quote = database.dialect().quote("").substring(1);
    String part = "(?:[\\p{L}\\p{N}_$]+|#(?:[^#]|##)+#)".replace("#", quote);
    Matcher name =
        Pattern.compile("((?:" + part + "\\.)*)(" + part + ")").matcher(database.relation().trim());
    if (!name.matches()) {
      throw Database.invalid(
          "To write, the option `dbtable` must name a table. Put "
              + quote
              + " around a name with other signs than letters, digits and _.");
    }
    return new TableName(name.group(1), name.group(2));
  }

  TableName temporarySibling() {
    return new TableName(
        qualifier,
        "engine_staging_" + Long.toHexString(UUID.randomUUID().getLeastSignificantBits()));
  }

  @Override
  public String toString() {
    return qualifier + last;
  }
}
