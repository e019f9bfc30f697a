package io.enginesql.parser.internal.statement;

import io.enginesql.types.DataType;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What ALTER TABLE or ALTER VIEW changes. */
public sealed interface Alteration {
  /** RENAME TO. */
  record Rename(List<String> newName) implements Alteration {}

  /** SET TBLPROPERTIES. */
  record SetProperties(Map<String, String> properties) implements Alteration {}

  /** UNSET TBLPROPERTIES. */
  record UnsetProperties(List<String> keys, boolean ifExists) implements Alteration {}

  /** COMMENT ON TABLE. */
  record SetComment(@Nullable String comment) implements Alteration {}

  /** ADD COLUMNS. */
  record AddColumns(List<ColumnDefinition> columns) implements Alteration {}

  /** REPLACE COLUMNS. */
  record ReplaceColumns(List<ColumnDefinition> columns) implements Alteration {}

  /** RENAME COLUMN. */
  record RenameColumn(List<String> path, String newName) implements Alteration {}

  /** DROP COLUMNS. */
  record DropColumns(List<List<String>> paths, boolean ifExists) implements Alteration {}

  /** The changes to one column. What is null stays as it is. */
  record ColumnChange(
      List<String> path,
      @Nullable DataType type,
      @Nullable String comment,
      ColumnDefinition.@Nullable Place place,
      @Nullable Boolean nullable,
      @Nullable WrittenExpression newDefault,
      boolean dropDefault) {}

  /** ALTER COLUMN or CHANGE COLUMN. */
  record ChangeColumns(List<ColumnChange> changes) implements Alteration {}

  /** A partition to add. */
  record NewPartition(PartitionSpec partition, @Nullable String location) {}

  /** ADD PARTITION. */
  record AddPartitions(List<NewPartition> partitions, boolean ifNotExists) implements Alteration {}

  /** DROP PARTITION. */
  record DropPartitions(List<PartitionSpec> partitions, boolean ifExists, boolean purge)
      implements Alteration {}

  /** PARTITION RENAME TO PARTITION. */
  record RenamePartition(PartitionSpec from, PartitionSpec to) implements Alteration {}

  /** SET LOCATION, of the table if the partition is empty. */
  record SetLocation(PartitionSpec partition, String location) implements Alteration {}

  /** SET SERDE or SET SERDEPROPERTIES. */
  record SetSerde(
      PartitionSpec partition, @Nullable String className, Map<String, String> properties)
      implements Alteration {}

  /** WITH SCHEMA and one of BINDING, COMPENSATION, EVOLUTION or TYPE EVOLUTION. */
  record SetSchemaBinding(String binding) implements Alteration {}

  /** ALTER VIEW AS. */
  record SetQuery(Statement.Query query) implements Alteration {}
}
