package io.enginesql.sql.internal.command.table;

import io.enginesql.connector.internal.catalog.TableDefinition;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.error.SqlException;
import io.enginesql.core.internal.Lists;
import io.enginesql.core.internal.Suggestions;
import io.enginesql.function.internal.cast.Casts;
import io.enginesql.function.internal.cast.StoreAssignment;
import io.enginesql.function.internal.eval.EvaluationContext;
import io.enginesql.parser.internal.statement.ColumnDefinition;
import io.enginesql.parser.internal.statement.WrittenExpression;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.types.DataTypes;
import io.enginesql.types.Metadata;
import io.enginesql.types.MetadataBuilder;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import io.enginesql.udf.spi.Expression;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The columns of a table that is being defined, and their defaults. */
public record ColumnDefinitions(SessionState session) {
  private static final String DEFAULT_KEY = "CURRENT_DEFAULT";

  StructField toField(ColumnDefinition column) {
    return withDefault(column.toField(), column.defaultValue());
  }

  public static Optional<String> defaultText(StructField field) {
    return field.metadata().contains(DEFAULT_KEY)
        ? Optional.of(field.metadata().getString(DEFAULT_KEY))
        : Optional.empty();
  }

  /** The position of a column that must exist. */
  public int require(TableDefinition table, String name, String condition) {
    List<String> names = List.of(table.schema().fieldNames());
    int index = indexOf(names, name);
    if (index < 0) {
      throw new AnalysisException(
          condition,
          "`"
              + table.name().name()
              + "` has no column `"
              + name
              + "`."
              + Suggestions.didYouMean(name, names));
    }
    return index;
  }

  /** The field with another default, or with none. */
  StructField withDefault(StructField field, @Nullable WrittenExpression value) {
    MetadataBuilder others =
        new MetadataBuilder().withMetadata(field.metadata()).remove(DEFAULT_KEY);
    if (value == null) {
      return new StructField(field.name(), field.dataType(), field.nullable(), others.build());
    }
    Metadata metadata = others.putString(DEFAULT_KEY, value.text()).build();
    StructField withDefault =
        new StructField(field.name(), field.dataType(), field.nullable(), metadata);
    try {
      EvaluationContext.now()
          .fold(StoreAssignment.cast(defaultOf(withDefault), field, session.settings(), null));
    } catch (SqlException e) {
      boolean constant =
          !e.getCondition().startsWith("UNRESOLVED_")
              && !e.getCondition().equals("NON_FOLDABLE_ARGUMENT");
      throw new AnalysisException(
          "INVALID_DEFAULT_VALUE." + (constant ? "DATA_TYPE" : "NOT_CONSTANT"),
          "The default of `"
              + field.name()
              + "` is not a constant of the type "
              + field.dataType().sql()
              + ": "
              + e.detail(),
          e);
    }
    return withDefault;
  }

  /** What the column gets when an insert does not name it. */
  Expression.Literal defaultOf(StructField field) {
    return field.metadata().contains(DEFAULT_KEY)
        ? session
            .binder()
            .constant(session.parser().expression(field.metadata().getString(DEFAULT_KEY)))
        : Expression.Literal.nullOf(Types.withoutLengthLimits(field.dataType()));
  }

  /** The position of a column, or -1. */
  int indexOf(List<String> names, String name) {
    return IntStream.range(0, names.size())
        .filter(i -> session.settings().sameName(names.get(i), name))
        .findFirst()
        .orElse(-1);
  }

  public void requireUnique(List<String> names) {
    Set<String> seen =
        session.settings().caseSensitive()
            ? new HashSet<>()
            : new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (String name : names) {
      if (!seen.add(name)) {
        throw new AnalysisException(
            "COLUMN_ALREADY_EXISTS", "The column `" + name + "` is there twice.");
      }
    }
  }

  /** The schema with the partition columns moved to its end. */
  StructType partitionsLast(StructType schema, List<String> partitionColumns) {
    List<String> names = List.of(schema.fieldNames());
    requireUnique(names);
    requireUnique(partitionColumns);
    List<StructField> partitions = new ArrayList<>();
    for (String column : partitionColumns) {
      if (indexOf(names, column) < 0) {
        throw new AnalysisException(
            "COLUMN_NOT_DEFINED_IN_TABLE",
            "The partition column `"
                + column
                + "` is not a column of the table."
                + Suggestions.didYouMean(column, names));
      }
      partitions.add(schema.apply(indexOf(names, column)));
    }
    if (!partitions.isEmpty() && partitions.size() == names.size()) {
      throw new AnalysisException(
          "ALL_PARTITION_COLUMNS_NOT_ALLOWED",
          "A table needs a column that is not a partition column.");
    }
    return DataTypes.createStructType(
        Lists.concat(
            Arrays.stream(schema.fields()).filter(field -> !partitions.contains(field)).toList(),
            partitions));
  }

  @Nullable String asText(Expression constant) {
    Object text =
        EvaluationContext.now()
            .fold(Casts.explicit(constant, DataTypes.StringType, session.settings(), null))
            .value();
    return text == null ? null : text.toString();
  }
}
