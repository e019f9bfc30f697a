package io.enginesql.sql.internal.command.table;

import static java.util.Objects.requireNonNull;

import io.enginesql.connector.internal.catalog.StatisticsNotes;
import io.enginesql.connector.internal.catalog.TableDefinition;
import io.enginesql.core.AnalysisException;
import io.enginesql.core.Row;
import io.enginesql.core.internal.Json;
import io.enginesql.function.internal.cast.Casts;
import io.enginesql.parser.internal.expression.ColumnName;
import io.enginesql.parser.internal.expression.FunctionCall;
import io.enginesql.parser.internal.expression.OperatorCall;
import io.enginesql.parser.internal.relation.Select;
import io.enginesql.parser.internal.relation.Where;
import io.enginesql.parser.internal.statement.PartitionSpec;
import io.enginesql.parser.internal.statement.TableCommand;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.planner.internal.binder.bound.BoundRelation;
import io.enginesql.planner.internal.binder.bound.BoundValue;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.names.Names;
import io.enginesql.sql.internal.run.QueryRun;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.StructField;
import io.enginesql.types.internal.Types;
import io.enginesql.types.spi.TypeKind;
import io.enginesql.udf.spi.Expression;
import io.enginesql.vector.Layout;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * ANALYZE TABLE. The built-in catalog only shows the figures: its plans take theirs from the files,
 * where they cannot be out of date.
 */
public record Statistics(SessionState session) {
  /** What is known of a column, in the order that DESCRIBE shows. */
  public static final List<String> COLUMN_FIGURES =
      List.of(
          "min", "max", "num_nulls", "distinct_count", "avg_col_len", "max_col_len", "histogram");

  private static final String SIZE = StatisticsNotes.SIZE;
  private static final String COLUMN = StatisticsNotes.COLUMN;

  public void analyze(TableCommand.AnalyzeAll analyze) {
    for (TableDefinition table :
        session.catalog().tables(Names.database(analyze.namespace(), session.currentDatabase()))) {
      if (!table.isView()) {
        analyze(
            new TableCommand.Analyze(
                table.name().parts(), PartitionSpec.NONE, analyze.noScan(), false, List.of()));
      }
    }
  }

  public void analyze(TableCommand.Analyze analyze) {
    if (new Targets(session).tableOrView(analyze.name()).isView()) {
      throw new AnalysisException(
          "UNSUPPORTED_FEATURE.ANALYZE_VIEW", "A view stores no rows to analyze.");
    }
    Partitions partitions = new Targets(session).partitions(analyze.name(), "ANALYZE");
    TableDefinition table = partitions.table();
    Map<String, String> notes = new HashMap<>();
    List<String> columns =
        analyze.allColumns() ? List.of(table.schema().fieldNames()) : analyze.columns();
    if (!columns.isEmpty()) {
      notes.putAll(columnFigures(table, columns));
    }
    Map<String, TableDefinition.Storage> elsewhere = partitions.ownPlaces(Map.of()).places();
    for (String folder :
        analyze.partition().isEmpty() || !columns.isEmpty()
            ? List.of("")
            : folders(partitions, analyze.partition())) {
      long bytes = table.storage().location() == null ? 0 : bytes(partitions, folder, elsewhere);
      if (!analyze.noScan()
          || size(table, folder)
              .filter(known -> known.number("size_in_bytes") == bytes)
              .isEmpty()) {
        notes.put(
            SIZE + folder,
            StatisticsNotes.size(bytes, analyze.noScan() ? null : count(table, folder)));
      }
    }
    session
        .catalog()
        .alterTable(
            table.name(),
            old -> TableProperties.change(old, properties -> properties.putAll(notes)));
  }

  /** The size of a partition or of the table, whose partitions may lie outside its folder. */
  private long bytes(
      Partitions partitions, String folder, Map<String, TableDefinition.Storage> elsewhere) {
    Folders folders = new Folders(session);
    if (elsewhere.isEmpty()) {
      return folders.bytes(partitions.location(folder));
    }
    List<String> names =
        folder.isEmpty() ? partitions.matching(PartitionSpec.NONE) : List.of(folder);
    return names.stream()
        .map(
            name ->
                elsewhere.containsKey(name)
                    ? requireNonNull(elsewhere.get(name).location())
                    : partitions.location(name))
        .mapToLong(folders::bytes)
        .sum();
  }

  /** The bytes, and perhaps the rows, of a partition's folder, or of the table if that is empty. */
  public static Optional<Json.Members> size(TableDefinition table, String folder) {
    return TableProperties.note(table, SIZE + folder);
  }

  public static Map<String, String> ofColumn(TableDefinition table, String column) {
    return TableProperties.note(table, COLUMN + column)
        .map(note -> note.textMap("figures"))
        .orElse(Map.of());
  }

  static TableDefinition without(TableDefinition table) {
    return TableProperties.change(
        table,
        properties -> properties.keySet().removeIf(key -> key.startsWith(StatisticsNotes.PREFIX)));
  }

  /**
   * To be called when a table's rows have changed. The figures of partitions that were not touched
   * stay.
   */
  void forget(TableDefinition table, Predicate<String> touched) {
    Predicate<String> stale =
        key ->
            key.startsWith(COLUMN)
                || key.equals(SIZE)
                || (key.startsWith(SIZE) && touched.test(key.substring(SIZE.length())));
    if (table.properties().keySet().stream().anyMatch(stale)) {
      session
          .catalog()
          .alterTable(
              table.name(),
              old ->
                  TableProperties.change(old, properties -> properties.keySet().removeIf(stale)));
    }
    if (!table.name().isTemporary()) {
      session.catalog().rowsChanged(table, touched);
    }
  }

  static boolean hasRows(SessionState session, TableDefinition table) {
    return new Statistics(session).count(table, "") > 0;
  }

  private static List<String> folders(Partitions partitions, PartitionSpec spec) {
    PartitionSpec fixed =
        new PartitionSpec(spec.entries().stream().filter(entry -> !entry.dynamic()).toList());
    partitions.requirePartitioned();
    List<String> folders = partitions.matching(fixed);
    return folders.isEmpty()
            && fixed.entries().size() == partitions.storage().partitionColumns().size()
        ? List.of(partitions.existing(fixed))
        : folders;
  }

  private long count(TableDefinition table, String folder) {
    BoundQuery rows = new Targets(session).read(table.name().parts());
    RelationNode input = new BoundRelation(rows);
    for (Map.Entry<String, @Nullable String> entry : Partitions.parse(folder).entrySet()) {
      Expression.Literal value =
          entry.getValue() == null
              ? Expression.Literal.nullOf(DataTypes.StringType)
              : Expression.Literal.of(entry.getValue());
      DataType type =
          rows.schema()
              .apply(
                  new ColumnDefinitions(session).require(table, entry.getKey(), "COLUMN_NOT_FOUND"))
              .dataType();
      input =
          new Where(
              input,
              OperatorCall.of(
                  "<=>",
                  column(entry.getKey()),
                  new BoundValue(Casts.explicit(value, type, session.settings(), null), "")),
              null);
    }
    return aggregate(input, List.of(FunctionCall.of("count", one()))).getLong(0);
  }

  private Map<String, String> columnFigures(TableDefinition table, List<String> names) {
    Map<String, String> notes = new HashMap<>();
    RelationNode input = new BoundRelation(new Targets(session).read(table.name().parts()));
    for (String name : names) {
      StructField field =
          table
              .schema()
              .apply(new ColumnDefinitions(session).require(table, name, "COLUMN_NOT_FOUND"));
      if (field.dataType().kind().isNested() || field.dataType().kind().isAnsiInterval()) {
        throw new AnalysisException(
            "UNSUPPORTED_FEATURE.ANALYZE_UNSUPPORTED_COLUMN_TYPE",
            "There are no statistics for `" + name + "`, which is " + field.dataType().sql() + ".");
      }
      notes.put(COLUMN + field.name(), StatisticsNotes.column(figures(input, field)));
    }
    return notes;
  }

  private Map<String, String> figures(RelationNode input, StructField field) {
    ExpressionNode value = column(field.name());
    Map<String, ExpressionNode> wanted = new LinkedHashMap<>();
    wanted.put(
        "num_nulls",
        OperatorCall.of("-", FunctionCall.of("count", one()), FunctionCall.of("count", value)));
    wanted.put("distinct_count", FunctionCall.of("approx_count_distinct", value));
    Map<String, String> figures = new TreeMap<>();
    String usualLength =
        Integer.toString(Types.withoutLengthLimits(field.dataType()).defaultSize());
    figures.put("avg_col_len", usualLength);
    figures.put("max_col_len", usualLength);
    if (Layout.of(field.dataType()) == Layout.BYTES) {
      wanted.put(
          "avg_col_len",
          FunctionCall.of("ceil", FunctionCall.of("avg", FunctionCall.of("length", value))));
      wanted.put("max_col_len", FunctionCall.of("max", FunctionCall.of("length", value)));
    } else {
      for (String bound : List.of("min", "max")) {
        ExpressionNode extreme = FunctionCall.of(bound, value);
        wanted.put(
            bound,
            field.dataType().kind().isTimestamp()
                ? FunctionCall.of(
                    "date_format",
                    extreme,
                    new BoundValue(
                        Expression.Literal.of(
                            "yyyy-MM-dd HH:mm:ss.SSSSSS"
                                + (field.dataType().kind() == TypeKind.TIMESTAMP ? " Z" : "")),
                        ""))
                : extreme);
      }
    }
    Row row =
        aggregate(
            input,
            wanted.values().stream()
                .<ExpressionNode>map(figure -> FunctionCall.of("string", figure))
                .toList());
    List<String> names = List.copyOf(wanted.keySet());
    IntStream.range(0, names.size())
        .filter(i -> !row.isNullAt(i))
        .forEach(i -> figures.put(names.get(i), row.getString(i)));
    return figures;
  }

  private Row aggregate(RelationNode input, List<ExpressionNode> values) {
    return new QueryRun(session, session.binder().bind(Select.of(input, values))).collect().get(0);
  }

  private static ExpressionNode column(String name) {
    return new ColumnName(List.of(name), null);
  }

  private static ExpressionNode one() {
    return new BoundValue(Expression.Literal.of(1), "1");
  }
}
