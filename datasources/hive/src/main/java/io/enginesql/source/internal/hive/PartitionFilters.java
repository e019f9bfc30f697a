package io.enginesql.source.internal.hive;

import io.enginesql.connector.Domain;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.hive.metastore.api.FieldSchema;
import org.jspecify.annotations.Nullable;

/**
 * Says in the metastore's language which partitions a scan can want. The filter keeps at least
 * those, whichever database the metastore stands on, and the engine checks them again.
 */
final class PartitionFilters {
  private static final int MOST_LISTED_VALUES = 50;

  private PartitionFilters() {}

  /**
   * Empty if nothing can be said.
   *
   * @param firstKey the position of the first partition column in the table's schema
   */
  static String covering(List<Domain> domains, List<FieldSchema> keys, int firstKey) {
    return domains.stream()
        .filter(domain -> domain.column() >= firstKey && domain.column() < firstKey + keys.size())
        .flatMap(domain -> conditions(domain, keys.get(domain.column() - firstKey)))
        .collect(Collectors.joining(" and "));
  }

  private static Stream<String> conditions(Domain domain, FieldSchema key) {
    if (!key.getName().matches("[a-z][a-z0-9_]*")) {
      return Stream.empty();
    }
    return switch (key.getType()) {
      // Some metastores test equality on the text, and would miss month=01. Ranges they never do.
      case "tinyint", "smallint", "int", "bigint" ->
          Stream.concat(
              Stream.ofNullable(domain.low()).map(low -> key.getName() + " >= " + low),
              Stream.ofNullable(domain.high()).map(high -> key.getName() + " <= " + high));
      case "string" -> anyOf(key.getName(), domain.values());
      default -> Stream.empty();
    };
  }

  /**
   * The order of strings depends on the database's collation, and other characters are escaped in
   * names.
   */
  private static Stream<String> anyOf(String key, @Nullable List<Object> values) {
    if (values == null
        || values.isEmpty()
        || values.size() > MOST_LISTED_VALUES
        || !values.stream().allMatch(value -> value.toString().matches("[\\w.-]+"))) {
      return Stream.empty();
    }
    return Stream.of(
        values.stream()
            .map(value -> key + " = \"" + value + "\"")
            .collect(Collectors.joining(" or ", "(", ")")));
  }
}
