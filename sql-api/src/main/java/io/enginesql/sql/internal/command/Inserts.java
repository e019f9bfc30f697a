package io.enginesql.sql.internal.command;

import io.enginesql.connector.Options;
import io.enginesql.connector.TableProviders;
import io.enginesql.connector.WriteRequest;
import io.enginesql.connector.catalog.CatalogErrors;
import io.enginesql.connector.catalog.ObjectName;
import io.enginesql.connector.catalog.TableDefinition;
import io.enginesql.connector.catalog.TableDefinition.Storage;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.SaveMode;
import io.enginesql.core.error.Suggestions;
import io.enginesql.core.settings.Settings;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.cast.Casts;
import io.enginesql.function.cast.StoreAssignment;
import io.enginesql.parser.expression.ColumnName;
import io.enginesql.parser.relation.InlineTable;
import io.enginesql.parser.statement.PartitionSpec;
import io.enginesql.parser.statement.TableCommand;
import io.enginesql.parser.tree.RelationNode;
import io.enginesql.planner.algebra.Relation;
import io.enginesql.planner.binder.Attribute;
import io.enginesql.planner.binder.BoundQuery;
import io.enginesql.planner.binder.BoundValue;
import io.enginesql.planner.rel.Lists;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.Writes;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructField;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Literal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** INSERT: matches a query's columns to a table's, and writes them. */
public record Inserts(SessionState session) {
  public void insert(TableCommand.Insert insert) {
    ObjectName name = session.qualify(insert.name());
    TableDefinition table =
        session.temporaryView(insert.name()).isPresent()
            ? null
            : session.catalog().table(name).orElseThrow(() -> CatalogErrors.noTable(name));
    if (table == null || !(table.content() instanceof Storage storage)) {
      throw new AnalysisException(
          "EXPECT_TABLE_NOT_VIEW.NO_ALTERNATIVE",
          "`" + name.name() + "` is a view, and rows can be inserted only into a table.");
    }
    Map<String, Expression> values = staticValues(table, storage, insert.partition());
    Map<String, @Nullable String> staticPartition = new LinkedHashMap<>();
    values.forEach(
        (column, value) ->
            staticPartition.put(
                column,
                new Columns(session)
                    .asText(
                        StoreAssignment.cast(
                            value, table.schema().apply(column), session.settings(), null))));
    List<StructField> open =
        Arrays.stream(table.schema().fields())
            .filter(field -> !values.containsKey(field.name()))
            .toList();
    List<StructField> listed =
        insert.columns().isEmpty() ? open : pick(table, insert.columns(), open);
    BoundQuery query =
        session
            .binder()
            .bind(insert.byName() ? insert.query() : withDefaults(insert.query(), listed));
    List<StructField> targets =
        insert.byName() ? pick(table, List.of(query.schema().fieldNames()), open) : listed;
    if (targets.size() != query.attributes().size()) {
      throw new AnalysisException(
          "INSERT_COLUMN_ARITY_MISMATCH."
              + (targets.size() < query.attributes().size()
                  ? "TOO_MANY_DATA_COLUMNS"
                  : "NOT_ENOUGH_DATA_COLUMNS"),
          "The query has "
              + query.attributes().size()
              + " columns for the "
              + targets.size()
              + " of "
              + name
              + ".");
    }
    for (int i = 0; i < targets.size(); i++) {
      values.put(targets.get(i).name(), query.attributes().get(i).column());
    }
    SaveMode mode =
        !insert.overwrite()
            ? SaveMode.Append
            : insert.ifPartitionNotExists() ? SaveMode.Ignore : SaveMode.Overwrite;
    write(table, query, values, mode, staticPartition, insert.options());
  }

  /** Writes the first rows of a table whose columns are the query's. */
  void fill(TableDefinition table, BoundQuery query) {
    Map<String, Expression> values = new HashMap<>();
    query.attributes().forEach(attribute -> values.put(attribute.name(), attribute.column()));
    write(table, query, values, SaveMode.ErrorIfExists, Map.of(), Map.of());
  }

  private void write(
      TableDefinition table,
      BoundQuery query,
      Map<String, Expression> values,
      SaveMode mode,
      Map<String, @Nullable String> staticPartition,
      Map<String, String> extraOptions) {
    SqlSettings settings = session.settings();
    List<StructField> fields = List.of(table.schema().fields());
    Relation rows =
        session
            .algebra()
            .project(
                query.relation(),
                Lists.map(
                    fields,
                    field ->
                        StoreAssignment.cast(
                            values.computeIfAbsent(
                                field.name(), missing -> new Columns(session).defaultOf(field)),
                            field,
                            settings,
                            null)));
    BoundQuery stored =
        BoundQuery.of(
            session.algebra(),
            rows,
            Lists.map(
                Lists.range(0, fields.size()),
                i -> new Attribute(fields.get(i).name(), rows.columns().get(i))));
    Storage storage = (Storage) table.content();
    Map<String, String> options = new LinkedHashMap<>(storage.options());
    options.putAll(extraOptions);
    StructType schema = (StructType) Types.withoutLengthLimits(table.schema());
    boolean dynamic = settings.get(Settings.PARTITION_OVERWRITE).equals("DYNAMIC");
    Writes.write(
        session,
        stored,
        TableProviders.named(storage.provider()),
        new WriteRequest(
            storage.location(),
            schema,
            mode,
            storage.partitionColumns(),
            staticPartition,
            dynamic,
            new Options(options),
            settings));
  }

  /** The values that a PARTITION clause fixes, by column. */
  private Map<String, Expression> staticValues(
      TableDefinition table, Storage storage, PartitionSpec partition) {
    Map<String, Expression> values = new LinkedHashMap<>();
    for (PartitionSpec.Entry entry : partition.entries()) {
      int index = new Columns(session).indexOf(storage.partitionColumns(), entry.column());
      if (index < 0) {
        throw new AnalysisException(
            "NON_PARTITION_COLUMN",
            "`" + entry.column() + "` is not a partition column of " + table.name() + ".");
      }
      StructField field = table.schema().apply(storage.partitionColumns().get(index));
      if (!entry.dynamic()) {
        Literal text =
            entry.value() == null
                ? Literal.nullOf(DataTypes.StringType)
                : Literal.of(entry.value());
        values.put(
            field.name(),
            Casts.explicit(
                text, Types.withoutLengthLimits(field.dataType()), session.settings(), null));
      }
    }
    return values;
  }

  private List<StructField> pick(
      TableDefinition table, List<String> names, List<StructField> open) {
    Columns columns = new Columns(session);
    columns.requireUnique(names);
    List<String> openNames = Lists.map(open, StructField::name);
    return Lists.map(
        names,
        name -> {
          int index = columns.indexOf(openNames, name);
          if (index >= 0) {
            return open.get(index);
          }
          if (columns.indexOf(List.of(table.schema().fieldNames()), name) >= 0) {
            throw new AnalysisException(
                "STATIC_PARTITION_COLUMN_IN_INSERT_COLUMN_LIST",
                "The PARTITION clause gives `" + name + "` a value already.");
          }
          throw new AnalysisException(
              "UNRESOLVED_COLUMN.WITH_SUGGESTION",
              table.name()
                  + " has no column `"
                  + name
                  + "`."
                  + Suggestions.didYouMean(name, openNames));
        });
  }

  /** Puts each column's default where VALUES says DEFAULT. */
  private RelationNode withDefaults(RelationNode query, List<StructField> targets) {
    if (!(query instanceof InlineTable values)) {
      return query;
    }
    return new InlineTable(
        Lists.map(
            values.rows,
            row ->
                Lists.map(
                    Lists.range(0, row.size()),
                    i -> {
                      boolean isDefault =
                          i < targets.size()
                              && row.get(i) instanceof ColumnName word
                              && word.parts.size() == 1
                              && word.parts.get(0).equalsIgnoreCase("DEFAULT");
                      return isDefault
                          ? new BoundValue(
                              new Columns(session).defaultOf(targets.get(i)), "DEFAULT")
                          : row.get(i);
                    })),
        values.columns,
        values.position);
  }
}
