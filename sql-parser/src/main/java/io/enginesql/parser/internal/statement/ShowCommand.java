package io.enginesql.parser.internal.statement;

import io.enginesql.parser.internal.tree.RelationNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** SHOW and DESCRIBE. An empty namespace means the current one. */
public sealed interface ShowCommand extends Statement {
  /** SHOW DATABASES. */
  record Namespaces(List<String> parent, @Nullable String pattern) implements ShowCommand {}

  /** SHOW CATALOGS. */
  record Catalogs(@Nullable String pattern) implements ShowCommand {}

  /** SHOW CURRENT DATABASE. */
  record CurrentNamespace() implements ShowCommand {}

  /** SHOW TABLES. */
  record Tables(List<String> namespace, @Nullable String pattern) implements ShowCommand {}

  /** SHOW TABLE EXTENDED. */
  record TablesExtended(List<String> namespace, String pattern, PartitionSpec partition)
      implements ShowCommand {}

  /** SHOW VIEWS. */
  record Views(List<String> namespace, @Nullable String pattern) implements ShowCommand {}

  /** SHOW TBLPROPERTIES. */
  record TableProperties(List<String> table, @Nullable String key) implements ShowCommand {}

  /** SHOW COLUMNS. */
  record Columns(List<String> table, List<String> namespace) implements ShowCommand {}

  /** SHOW PARTITIONS. */
  record Partitions(List<String> table, PartitionSpec partition) implements ShowCommand {}

  /** SHOW CREATE TABLE. */
  record CreateTable(List<String> table, boolean asSerde) implements ShowCommand {}

  /** SHOW FUNCTIONS. */
  record Functions(boolean user, boolean system, List<String> namespace, @Nullable String pattern)
      implements ShowCommand {}

  /** DESCRIBE FUNCTION. The name may be an operator's. */
  record DescribeFunction(List<String> name, boolean extended) implements ShowCommand {}

  /** DESCRIBE DATABASE. */
  record DescribeNamespace(List<String> name, boolean extended) implements ShowCommand {}

  /** DESCRIBE TABLE, or of one column if that is not empty. */
  record DescribeTable(
      List<String> table,
      boolean extended,
      PartitionSpec partition,
      List<String> column,
      boolean asJson)
      implements ShowCommand {}

  /** DESCRIBE QUERY. */
  record DescribeQuery(RelationNode query) implements ShowCommand {}
}
