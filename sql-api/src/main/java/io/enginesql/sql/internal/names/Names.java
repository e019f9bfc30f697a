package io.enginesql.sql.internal.names;

import io.enginesql.connector.internal.catalog.CatalogErrors;
import io.enginesql.connector.internal.catalog.ObjectName;
import io.enginesql.core.AnalysisException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Completes and checks the names of catalog objects. */
public final class Names {
  private Names() {}

  /** Empty if the parts can name nothing in the catalog. */
  public static Optional<ObjectName> tryQualify(List<String> parts, String currentDatabase) {
    int count = parts.size();
    if (count > 3 || (count == 3 && !parts.get(0).equalsIgnoreCase(ObjectName.CATALOG))) {
      return Optional.empty();
    }
    return Optional.of(
        new ObjectName(
            count == 1 ? currentDatabase : fold(parts.get(count - 2)), fold(parts.get(count - 1))));
  }

  public static ObjectName qualify(List<String> parts, String currentDatabase) {
    return tryQualify(parts, currentDatabase).orElseThrow(() -> tooManyParts(parts));
  }

  /** No parts, or the catalog's name alone, mean the current database. */
  public static String database(List<String> parts, String currentDatabase) {
    List<String> rest =
        !parts.isEmpty() && parts.get(0).equalsIgnoreCase(ObjectName.CATALOG)
            ? parts.subList(1, parts.size())
            : parts;
    if (rest.size() > 1) {
      throw CatalogErrors.noDatabase(String.join(".", rest));
    }
    return rest.isEmpty() ? currentDatabase : fold(rest.get(0));
  }

  /**
   * Refuses a name that could not safely be a folder's, such as one that would lead out of the
   * warehouse.
   */
  public static void requireStorable(String name) {
    if (name.isEmpty()
        || !name.codePoints()
            .allMatch(character -> character == '_' || Character.isLetterOrDigit(character))) {
      throw new AnalysisException(
          "INVALID_SCHEMA_OR_RELATION_NAME",
          "`"
              + name
              + "` cannot name a database, table or view. Use letters, digits and underscores.");
    }
  }

  /** The last part, if the name can be that of a temporary view or function of the session. */
  public static Optional<String> inSession(List<String> parts) {
    String qualifier = fold(String.join(".", parts.subList(0, parts.size() - 1)));
    return Set.of("", "session", "system.session").contains(qualifier)
        ? Optional.of(parts.get(parts.size() - 1))
        : Optional.empty();
  }

  private static String fold(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  private static AnalysisException tooManyParts(List<String> parts) {
    return new AnalysisException(
        "REQUIRES_SINGLE_PART_NAMESPACE",
        "`"
            + String.join(".", parts)
            + "` has too many parts: a name is at most "
            + ObjectName.CATALOG
            + ".database.name.");
  }
}
