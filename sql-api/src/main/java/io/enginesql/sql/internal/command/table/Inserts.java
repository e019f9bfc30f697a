package io.enginesql.sql.internal.command.table;

import io.enginesql.connector.Options;
import io.enginesql.connector.Table;
import io.enginesql.connector.TableRequest;
import io.enginesql.connector.WriteRequest;
import io.enginesql.connector.internal.TableProviders;
import io.enginesql.connector.internal.catalog.ObjectName;
import io.enginesql.connector.internal.catalog.TableDefinition;
import io.enginesql.connector.internal.catalog.TableDefinition.Storage;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.ParseException;
import io.enginesql.core.SaveMode;
import io.enginesql.core.internal.Lists;
import io.enginesql.core.internal.Suggestions;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.function.internal.cast.Casts;
import io.enginesql.function.internal.cast.StoreAssignment;
import io.enginesql.parser.internal.expression.ColumnName;
import io.enginesql.parser.internal.relation.InlineTable;
import io.enginesql.parser.internal.relation.Select;
import io.enginesql.parser.internal.statement.PartitionSpec;
import io.enginesql.parser.internal.statement.TableCommand;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.planner.internal.algebra.Relation;
import io.enginesql.planner.internal.binder.Binder;
import io.enginesql.planner.internal.binder.bound.Attribute;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.planner.internal.binder.bound.BoundRelation;
import io.enginesql.planner.internal.binder.bound.BoundValue;
import io.enginesql.rdd.internal.fs.FilePaths;
import io.enginesql.rdd.internal.fs.LocalFileSystem;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.names.TemporaryViews;
import io.enginesql.sql.internal.run.Writes;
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
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** INSERT: matches a query's columns to a table's, and writes them. */
public record Inserts(SessionState session) {
  /** Rows that have a table's columns, and how they are to be written. */
  public record Prepared(
      TableDefinition table,
      BoundQuery rows,
      SaveMode mode,
      Map<String, @Nullable String> staticPartition) {}

  public void insert(TableCommand.Insert insert, Binder binder) {
    Prepared prepared = prepare(insert, binder);
    Partitions partitions = new Partitions(session, prepared.table(), prepared.table().storage());
    OwnPlaces elsewhere = partitions.ownPlaces(prepared.staticPartition());
    Optional<Prepared> redirected = elsewhere.redirect(prepared);
    if (redirected.isPresent()) {
      session.catalog().checkWritable(prepared.table());
      write(redirected.get(), insert.options());
      session.cache().refreshPath(partitions.location(""));
    } else {
      if (prepared.mode() == SaveMode.Overwrite
          && !replacesOnlyWritten(prepared, insert.options())) {
        elsewhere.requireNone();
      }
      partitions.changeFiles(() -> write(elsewhere.avoid(prepared), insert.options()));
    }
    partitions.changed(prepared.staticPartition());
  }

  private boolean replacesOnlyWritten(Prepared insert, Map<String, String> extraOptions) {
    String option = "partitionOverwriteMode";
    String usual =
        new Options(insert.table().storage().options())
            .text(option, session.settings().get(Settings.PARTITION_OVERWRITE));
    return new Options(extraOptions).text(option, usual).equalsIgnoreCase("dynamic");
  }

  /** Inserts the rows of files that are in the table's own format, and leaves the files alone. */
  public void load(TableCommand.Load load, Binder binder) {
    TableDefinition table = new Targets(session).table(load.name(), "LOAD DATA");
    Storage storage = table.storage();
    if (storage.location() == null
        || load.partition().entries().size() != storage.partitionColumns().size()) {
      throw new AnalysisException(
          "UNSUPPORTED_FEATURE.TABLE_OPERATION",
          "LOAD DATA needs a table of files, and a value for each of its partition columns.");
    }
    session.catalog().checkWritable(table);
    String path = load.local() ? LocalFileSystem.INSTANCE.qualified(load.path()) : load.path();
    StructType stored =
        new StructType(
            Arrays.copyOf(
                table.schema().fields(),
                table.schema().size() - storage.partitionColumns().size()));
    // The files' own folders may be named like partitions, and are not.
    Options options = new Options(storage.options()).with("recursiveFileLookup", "true");
    Table files =
        TableProviders.named(storage.provider())
            .open(
                new TableRequest(
                    List.of(path),
                    options,
                    (StructType) Types.withoutLengthLimits(stored),
                    List.of(),
                    false,
                    session.settings()));
    insert(
        new TableCommand.Insert(
            load.name(),
            load.overwrite(),
            Map.of(),
            load.partition(),
            false,
            false,
            List.of(),
            new BoundRelation(binder.scan(files, List.of()))),
        binder);
  }

  public void overwrite(TableCommand.InsertDirectory insert, BoundQuery query) {
    Options options = new Options(insert.clauses().options());
    if ((insert.path() != null) == options.has("path")) {
      throw new ParseException(
          "INVALID_STATEMENT_OR_CLAUSE",
          "Name the folder once: after DIRECTORY, or in the option `path`.");
    }
    if (insert.clauses().provider() == null && insert.clauses().storedAs() == null) {
      throw new AnalysisException(
          "UNSUPPORTED_FEATURE.TABLE_OPERATION", "Name the format of the files, as in USING csv.");
    }
    String path =
        new Folders(session)
            .absolute(insert.path() != null ? insert.path() : options.text("path", ""));
    if (insert.local() && !FilePaths.scheme(path).equals("file")) {
      throw new ParseException(
          "LOCAL_MUST_WITH_SCHEMA_FILE", "LOCAL needs a path on this machine, not " + path + ".");
    }
    String warehouse = new Folders(session).absolute(session.settings().get(Settings.WAREHOUSE));
    if ((warehouse + "/_catalog/").startsWith(path.endsWith("/") ? path : path + "/")) {
      throw new AnalysisException(
          "UNSUPPORTED_OVERWRITE.PATH", "Overwriting " + path + " would delete the catalog.");
    }
    new ColumnDefinitions(session).requireUnique(List.of(query.schema().fieldNames()));
    Writes.write(
        session,
        query,
        TableCommands.provider(insert.clauses(), session.settings()),
        new WriteRequest(
            path,
            query.schema(),
            SaveMode.Overwrite,
            List.of(),
            Map.of(),
            false,
            options,
            session.settings()));
  }

  private TableDefinition target(List<String> name) {
    Targets targets = new Targets(session);
    return session.temporaryView(name).orElse(null) instanceof TemporaryViews.OfSource view
        ? targets.tableOrView(name).withContent(view.storage())
        : targets.table(name, "INSERT");
  }

  public Prepared prepare(TableCommand.Insert insert, Binder binder) {
    TableDefinition table = target(insert.name());
    ObjectName name = table.name();
    Storage storage = table.storage();
    Map<String, Expression> values = staticValues(table, storage, insert.partition());
    Map<String, @Nullable String> staticPartition = new LinkedHashMap<>();
    values.forEach(
        (column, value) ->
            staticPartition.put(
                column,
                new ColumnDefinitions(session)
                    .asText(
                        StoreAssignment.cast(
                            value, table.schema().apply(column), session.settings(), null))));
    List<StructField> open =
        Arrays.stream(table.schema().fields())
            .filter(field -> !values.containsKey(field.name()))
            .toList();
    List<StructField> listed =
        insert.columns().isEmpty()
            ? open
            : pick(table, insert.columns(), open, "UNRESOLVED_COLUMN.WITH_SUGGESTION");
    BoundQuery query =
        binder.bind(insert.byName() ? insert.query() : withDefaults(insert.query(), listed));
    List<StructField> targets =
        insert.byName()
            ? pick(
                table,
                List.of(query.schema().fieldNames()),
                open,
                "INCOMPATIBLE_DATA_FOR_TABLE.EXTRA_COLUMNS")
            : listed;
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
    boolean keepsPartition =
        insert.ifPartitionNotExists()
            && !new Partitions(session, table, storage).matching(insert.partition()).isEmpty();
    SaveMode mode =
        keepsPartition
            ? SaveMode.Ignore
            : insert.overwrite() ? SaveMode.Overwrite : SaveMode.Append;
    return new Prepared(table, conform(table, query, values), mode, staticPartition);
  }

  /** Writes the first rows of a table whose columns are the query's. */
  void fill(TableDefinition table, BoundQuery query) {
    Map<String, Expression> values = new HashMap<>();
    query.attributes().forEach(attribute -> values.put(attribute.name(), attribute.column()));
    String location = table.storage().location();
    // Only one of two processes that create a managed table may fill its folder.
    boolean emptyFolder =
        !table.storage().managed() && location != null && new Folders(session).bytes(location) == 0;
    write(
        new Prepared(
            table,
            conform(table, query, values),
            emptyFolder ? SaveMode.Append : SaveMode.ErrorIfExists,
            Map.of()),
        // Hive's formats also take their options from the table's properties.
        List.of("hive", "textfile").contains(table.storage().provider())
            ? table.properties()
            : Map.of());
  }

  private BoundQuery conform(
      TableDefinition table, BoundQuery query, Map<String, Expression> values) {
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
                                field.name(),
                                missing -> new ColumnDefinitions(session).defaultOf(field)),
                            field,
                            settings,
                            null)));
    return BoundQuery.of(
        session.algebra(),
        rows,
        Lists.map(
            Lists.range(0, fields.size()),
            i -> new Attribute(fields.get(i).name(), rows.columns().get(i))));
  }

  private void write(Prepared insert, Map<String, String> extraOptions) {
    SqlSettings settings = session.settings();
    TableDefinition table = insert.table();
    Storage storage = table.storage();
    Map<String, String> options = new LinkedHashMap<>(storage.options());
    options.putAll(extraOptions);
    StructType schema = (StructType) Types.withoutLengthLimits(table.schema());
    boolean dynamic = settings.get(Settings.PARTITION_OVERWRITE).equals("DYNAMIC");
    Writes.write(
        session,
        insert.rows(),
        TableProviders.named(storage.provider()),
        new WriteRequest(
            storage.location(),
            schema,
            insert.mode(),
            storage.partitionColumns(),
            insert.staticPartition(),
            dynamic,
            new Options(options),
            settings));
  }

  /** The values that a PARTITION clause fixes, by column. */
  private Map<String, Expression> staticValues(
      TableDefinition table, Storage storage, PartitionSpec partition) {
    Map<String, Expression> values = new LinkedHashMap<>();
    for (PartitionSpec.Entry entry : partition.entries()) {
      int index =
          new ColumnDefinitions(session).indexOf(storage.partitionColumns(), entry.column());
      if (index < 0) {
        throw new AnalysisException(
            storage.partitionColumns().isEmpty() ? "NON_PARTITION_COLUMN" : "PARTITIONS_NOT_FOUND",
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
      TableDefinition table, List<String> names, List<StructField> open, String ifUnknown) {
    ColumnDefinitions columns = new ColumnDefinitions(session);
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
              ifUnknown,
              table.name()
                  + " has no column `"
                  + name
                  + "`."
                  + Suggestions.didYouMean(name, openNames));
        });
  }

  /** Puts each column's default where VALUES or a select list says DEFAULT. */
  private RelationNode withDefaults(RelationNode query, List<StructField> targets) {
    if (query instanceof InlineTable values) {
      return new InlineTable(
          Lists.map(values.rows, row -> withDefaults(row, targets)),
          values.columns,
          values.position);
    }
    if (query instanceof Select select
        && select.items.size() == targets.size()
        && select.items.stream().anyMatch(Inserts::isDefault)
        && !hasColumnNamedDefault(select.from)) {
      return new Select(
          select.distinct,
          withDefaults(select.items, targets),
          select.from,
          select.groupBy,
          select.having,
          select.qualify,
          select.position);
    }
    return query;
  }

  private List<ExpressionNode> withDefaults(List<ExpressionNode> row, List<StructField> targets) {
    return Lists.map(
        Lists.range(0, row.size()),
        i ->
            i < targets.size() && isDefault(row.get(i))
                ? new BoundValue(
                    new ColumnDefinitions(session).defaultOf(targets.get(i)), "DEFAULT")
                : row.get(i));
  }

  private static boolean isDefault(ExpressionNode value) {
    return value instanceof ColumnName word
        && word.parts.size() == 1
        && word.parts.get(0).equalsIgnoreCase("DEFAULT");
  }

  private boolean hasColumnNamedDefault(RelationNode from) {
    return Stream.of(session.binder().bind(from).schema().fieldNames())
        .anyMatch("DEFAULT"::equalsIgnoreCase);
  }
}
