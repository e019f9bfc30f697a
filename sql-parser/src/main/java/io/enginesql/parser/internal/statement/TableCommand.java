package io.enginesql.parser.internal.statement;

import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.types.StructType;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Commands on tables and views. */
public sealed interface TableCommand extends Statement {
  /** Who sees a view, and for how long. */
  enum ViewScope {
    PERMANENT,
    TEMPORARY,
    GLOBAL_TEMPORARY
  }

  /** CREATE TABLE. Partition columns that were declared with a type are the last of the columns. */
  record Create(
      List<String> name,
      boolean ifNotExists,
      boolean replace,
      boolean mustExist,
      boolean external,
      List<ColumnDefinition> columns,
      TableClauses clauses,
      @Nullable Query query)
      implements TableCommand {}

  /** CREATE TABLE LIKE. */
  record CreateLike(
      List<String> name, boolean ifNotExists, List<String> source, TableClauses clauses)
      implements TableCommand {}

  /** A column in the list of CREATE VIEW. */
  record ViewColumn(String name, @Nullable String comment) {}

  /**
   * CREATE VIEW AS.
   *
   * @param schemaBinding BINDING, COMPENSATION, EVOLUTION or TYPE EVOLUTION
   */
  record CreateView(
      List<String> name,
      ViewScope scope,
      boolean ifNotExists,
      boolean replace,
      List<ViewColumn> columns,
      @Nullable String comment,
      Map<String, String> properties,
      @Nullable String schemaBinding,
      Query query)
      implements TableCommand {}

  /** CREATE TEMPORARY VIEW USING: a view of a data source. */
  record CreateSourceView(
      List<String> name,
      ViewScope scope,
      boolean replace,
      @Nullable StructType schema,
      String provider,
      Map<String, String> options)
      implements TableCommand {}

  /** ALTER TABLE or ALTER VIEW. */
  record Alter(List<String> name, boolean view, Alteration alteration) implements TableCommand {}

  /** DROP TABLE or DROP VIEW. */
  record Drop(List<String> name, boolean view, boolean ifExists, boolean purge)
      implements TableCommand {}

  /** LOAD DATA. */
  record Load(
      List<String> name, PartitionSpec partition, String path, boolean local, boolean overwrite)
      implements TableCommand {}

  /** TRUNCATE TABLE. */
  record Truncate(List<String> name, PartitionSpec partition) implements TableCommand {}

  /** REPAIR TABLE, or ALTER TABLE RECOVER PARTITIONS. */
  record Repair(List<String> name, boolean addPartitions, boolean dropPartitions)
      implements TableCommand {}

  /** ANALYZE TABLE. */
  record Analyze(
      List<String> name,
      PartitionSpec partition,
      boolean noScan,
      boolean allColumns,
      List<String> columns)
      implements TableCommand {}

  /** ANALYZE TABLES, in the current database if the namespace is empty. */
  record AnalyzeAll(List<String> namespace, boolean noScan) implements TableCommand {}

  /** INSERT INTO or INSERT OVERWRITE. */
  record Insert(
      List<String> name,
      boolean overwrite,
      Map<String, String> options,
      PartitionSpec partition,
      boolean ifPartitionNotExists,
      boolean byName,
      List<String> columns,
      RelationNode query)
      implements TableCommand {}

  /** INSERT OVERWRITE DIRECTORY. Without a path, the options have one. */
  record InsertDirectory(
      boolean local, @Nullable String path, TableClauses clauses, RelationNode query)
      implements TableCommand {}

  /** {@code FROM t INSERT ... INSERT ...}. */
  record MultiInsert(List<TableCommand> inserts) implements TableCommand {}
}
