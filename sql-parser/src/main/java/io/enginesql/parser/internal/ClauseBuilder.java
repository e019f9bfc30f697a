package io.enginesql.parser.internal;

import static java.util.Objects.requireNonNull;

import io.enginesql.parser.internal.expression.ColumnName;
import io.enginesql.parser.internal.expression.SimpleLiteral;
import io.enginesql.parser.internal.expression.SortItem;
import io.enginesql.parser.internal.expression.TypedLiteral;
import io.enginesql.parser.internal.grammar.SqlGrammar.BucketClauseContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ClusterClauseContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.CollationClauseContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ColumnDefinitionContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ColumnDefinitionsContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ColumnOptionContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ColumnPositionContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.CommentClauseContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ExpressionContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.LocationClauseContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.NameContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.OperandContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.OptionsClauseContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.PartitionFieldContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.PartitionSpecContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.PartitionValueContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.PartitionedClauseContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.PropertiesClauseContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.PropertiesContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.PropertyContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.PropertyKeyContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.PropertyValueContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.ProviderClauseContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.RowFormatClauseContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.SchemaBindingContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.StoredClauseContext;
import io.enginesql.parser.internal.grammar.SqlGrammar.TableClauseContext;
import io.enginesql.parser.internal.grammar.SqlLexer;
import io.enginesql.parser.internal.statement.ColumnDefinition;
import io.enginesql.parser.internal.statement.PartitionSpec;
import io.enginesql.parser.internal.statement.TableClauses;
import io.enginesql.parser.internal.statement.WrittenExpression;
import io.enginesql.parser.internal.tree.ExpressionNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds the clauses that several commands share. */
final class ClauseBuilder {
  private static final Set<String> HIVE_FORMATS =
      Set.of("sequencefile", "rcfile", "avro", "jsonfile");
  private static final Set<String> SCHEMA_BINDINGS =
      Set.of("BINDING", "COMPENSATION", "EVOLUTION", "TYPE EVOLUTION");

  private final Source source;
  private final ExpressionBuilder expressions;
  private final TypeBuilder types;

  ClauseBuilder(Source source, ExpressionBuilder expressions) {
    this.source = source;
    this.expressions = expressions;
    this.types = new TypeBuilder(source);
  }

  /** The properties in their written order; none if the list is absent. */
  Map<String, String> properties(@Nullable PropertiesContext context) {
    if (context == null) {
      return Map.of();
    }
    Map<String, String> properties = new LinkedHashMap<>();
    for (PropertyContext property : context.property()) {
      String key = key(property.propertyKey());
      PropertyValueContext value = property.propertyValue();
      if (value == null) {
        throw source.syntaxError(property, "The property '" + key + "' needs a value.");
      }
      String text =
          value.string() != null
              ? source.string(value.string())
              : value.getText().toLowerCase(Locale.ROOT);
      if (properties.put(key, text) != null) {
        throw source.error(property, "DUPLICATE_KEY", "The property '" + key + "' is given twice.");
      }
    }
    return Collections.unmodifiableMap(properties);
  }

  List<String> keys(PropertiesContext context) {
    return Source.map(
        context.property(),
        property -> {
          if (property.propertyValue() != null) {
            throw source.syntaxError(
                property.propertyValue(), "A property to unset takes no value.");
          }
          return key(property.propertyKey());
        });
  }

  String key(PropertyKeyContext context) {
    return context.name() == null
        ? source.string(context.getStart())
        : String.join(".", Source.name(context.name()));
  }

  PartitionSpec partition(@Nullable PartitionSpecContext context) {
    if (context == null) {
      return PartitionSpec.NONE;
    }
    List<PartitionSpec.Entry> entries = new ArrayList<>();
    for (PartitionValueContext entry : context.partitionValue()) {
      String column = Source.identifier(entry.identifier());
      if (entries.stream()
          .anyMatch(earlier -> source.settings().sameName(earlier.column(), column))) {
        throw source.error(
            entry, "DUPLICATE_KEY", "The partition column `" + column + "` is given twice.");
      }
      boolean dynamic = entry.operand() == null;
      entries.add(
          new PartitionSpec.Entry(
              column, dynamic, dynamic ? null : partitionValue(entry.operand())));
    }
    return new PartitionSpec(entries);
  }

  /** A partition in which every column has a value. */
  PartitionSpec fixedPartition(@Nullable PartitionSpecContext context) {
    PartitionSpec partition = partition(context);
    for (PartitionSpec.Entry entry : partition.entries()) {
      if (entry.dynamic()) {
        throw source.error(
            requireNonNull(context),
            "INVALID_SQL_SYNTAX.EMPTY_PARTITION_VALUE",
            "The partition column `" + entry.column() + "` needs a value.");
      }
    }
    return partition;
  }

  private @Nullable String partitionValue(OperandContext context) {
    ExpressionNode value = expressions.operand(context);
    if (value instanceof TypedLiteral typed) {
      return typed.text;
    }
    if (value instanceof SimpleLiteral literal) {
      return switch (literal.kind) {
        case NULL -> null;
        case NUMBER -> literal.text.replaceFirst("(?i)(bd|[lsyfd])$", "");
        case BOOLEAN, STRING -> literal.text;
      };
    }
    throw source.syntaxError(context, "The value of a partition column must be a literal.");
  }

  List<ColumnDefinition> columns(@Nullable ColumnDefinitionsContext context) {
    return context == null ? List.of() : Source.map(context.columnDefinition(), this::column);
  }

  ColumnDefinition column(ColumnDefinitionContext context) {
    boolean nullable = true;
    String comment = null;
    WrittenExpression defaultValue = null;
    ColumnDefinition.Place place = null;
    Set<Integer> seen = new HashSet<>();
    for (ColumnOptionContext option : context.columnOption()) {
      if (!seen.add(option.getStart().getType())) {
        throw source.error(
            option,
            "CREATE_TABLE_COLUMN_DESCRIPTOR_DUPLICATE",
            "The column has this option twice.");
      }
      switch (option.getStart().getType()) {
        case SqlLexer.NOT -> nullable = false;
        case SqlLexer.COMMENT -> comment = source.string(option.string());
        case SqlLexer.DEFAULT -> defaultValue = written(option.expression());
        case SqlLexer.GENERATED ->
            throw source.unsupported(option.getStart(), "A generated column");
        default -> place = place(option.columnPosition());
      }
    }
    return new ColumnDefinition(
        Source.name(context.name()),
        types.visit(context.dataType()),
        nullable,
        comment,
        defaultValue,
        place);
  }

  WrittenExpression written(ExpressionContext context) {
    return new WrittenExpression(expressions.expression(context), Source.written(context));
  }

  static ColumnDefinition.Place place(ColumnPositionContext context) {
    return new ColumnDefinition.Place(
        context.identifier() == null ? null : Source.identifier(context.identifier()));
  }

  String schemaBinding(SchemaBindingContext context) {
    String binding = (context.TYPE() == null ? "" : "TYPE ") + Source.upper(context.getStop());
    if (!SCHEMA_BINDINGS.contains(binding)) {
      throw source.syntaxError(
          context, "WITH SCHEMA takes BINDING, COMPENSATION, EVOLUTION or TYPE EVOLUTION.");
    }
    return binding;
  }

  /** Refuses clauses that the command does not take, by their first words. */
  void allowOnly(List<TableClauseContext> clauses, String... firstWords) {
    for (TableClauseContext clause : clauses) {
      if (!List.of(firstWords).contains(Source.upper(clause.getStart()))) {
        throw source.syntaxError(clause, "This command does not take this clause.");
      }
    }
  }

  TableClauses tableClauses(List<TableClauseContext> clauses) {
    Map<Class<?>, TableClauseContext> byKind = new HashMap<>();
    for (TableClauseContext clause : clauses) {
      if (byKind.put(clause.getClass(), clause) != null) {
        throw source.error(clause, "DUPLICATE_CLAUSES", "This clause is given twice.");
      }
    }
    find(clauses, CollationClauseContext.class)
        .ifPresent(clause -> types.checkCollation(clause.identifier()));
    Map<String, String> options =
        new LinkedHashMap<>(
            properties(
                find(clauses, OptionsClauseContext.class)
                    .map(OptionsClauseContext::properties)
                    .orElse(null)));
    Optional<RowFormatClauseContext> rowFormat = find(clauses, RowFormatClauseContext.class);
    rowFormat.ifPresent(clause -> options.putAll(serdeProperties(clause)));
    Optional<StoredClauseContext> stored = find(clauses, StoredClauseContext.class);
    String format =
        stored
            .map(StoredClauseContext::identifier)
            .map(Source::identifier)
            .orElse(stored.isPresent() || rowFormat.isPresent() ? "textfile" : null);
    if (stored.isPresent() && stored.get().identifier() == null) {
      options.put("inputFormat", source.string(stored.get().string(0)));
      options.put("outputFormat", source.string(stored.get().string(1)));
      format = "hive";
    } else if (format != null
        && (HIVE_FORMATS.contains(format.toLowerCase(Locale.ROOT))
            || rowFormat.map(RowFormatClauseContext::string).isPresent())) {
      options.put("fileFormat", format);
      format = "hive";
    }
    return new TableClauses(
        find(clauses, ProviderClauseContext.class)
            .map(clause -> String.join(".", Source.name(clause.name())))
            .orElse(null),
        options,
        properties(
            find(clauses, PropertiesClauseContext.class)
                .map(PropertiesClauseContext::properties)
                .orElse(null)),
        Source.map(partitionFields(clauses), this::partitionColumn),
        find(clauses, BucketClauseContext.class).map(this::buckets).orElse(null),
        find(clauses, ClusterClauseContext.class)
            .map(
                clause ->
                    Source.<NameContext, List<String>>map(clause.names().name(), Source::name))
            .orElse(List.of()),
        find(clauses, LocationClauseContext.class)
            .map(clause -> source.string(clause.string()))
            .orElse(null),
        find(clauses, CommentClauseContext.class)
            .map(clause -> source.string(clause.string()))
            .orElse(null),
        format,
        rowFormat.map(Source::written).orElse(null));
  }

  /** What ROW FORMAT says, by the names that Hive keeps it under. */
  private Map<String, String> serdeProperties(RowFormatClauseContext clause) {
    Map<String, String> properties = new LinkedHashMap<>(properties(clause.properties()));
    if (clause.string() != null) {
      properties.put("serde", source.string(clause.string()));
    }
    for (var delimiter : clause.delimiter()) {
      String words = delimiter.getText().toUpperCase(Locale.ROOT);
      String name =
          switch (words.substring(0, words.length() - delimiter.string().getText().length())) {
            case "FIELDSTERMINATEDBY" -> "field.delim";
            case "ESCAPEDBY" -> "escape.delim";
            case "COLLECTIONITEMSTERMINATEDBY" -> "collection.delim";
            case "MAPKEYSTERMINATEDBY" -> "mapkey.delim";
            case "LINESTERMINATEDBY" -> "line.delim";
            case "NULLDEFINEDAS" -> "serialization.null.format";
            default ->
                throw source.error(delimiter, "PARSE_SYNTAX_ERROR", "ROW FORMAT has no such part.");
          };
      properties.put(name, source.string(delimiter.string()));
    }
    return properties;
  }

  /** The partition columns that PARTITIONED BY declares with a type. */
  List<ColumnDefinition> declaredPartitionColumns(List<TableClauseContext> clauses) {
    List<ColumnDefinition> columns = new ArrayList<>();
    for (PartitionFieldContext field : partitionFields(clauses)) {
      if (field.dataType() != null) {
        columns.add(
            new ColumnDefinition(
                Source.name(field.name()),
                types.visit(field.dataType()),
                true,
                source.optionalString(field.string()),
                null,
                null));
      }
    }
    return columns;
  }

  static <T> Optional<T> find(List<TableClauseContext> clauses, Class<T> kind) {
    return clauses.stream().filter(kind::isInstance).map(kind::cast).findFirst();
  }

  private static List<PartitionFieldContext> partitionFields(List<TableClauseContext> clauses) {
    return find(clauses, PartitionedClauseContext.class)
        .map(clause -> clause.partitionField())
        .orElse(List.of());
  }

  private String partitionColumn(PartitionFieldContext field) {
    List<String> name = Source.name(field.name());
    if (field.expressions() != null || name.size() > 1) {
      throw source.unsupported(field.getStart(), "Partitioning by anything but a column");
    }
    return name.get(0);
  }

  private TableClauses.Buckets buckets(BucketClauseContext context) {
    List<String> sortedBy = new ArrayList<>();
    for (SortItem item : expressions.sortItems(context.sortItems())) {
      if (!item.ascending || !(item.value instanceof ColumnName column)) {
        throw source.syntaxError(
            context.sortItems(), "Buckets are sorted by columns, in ascending order.");
      }
      sortedBy.add(String.join(".", column.parts));
    }
    return new TableClauses.Buckets(
        Source.identifiers(context.identifierList()), sortedBy, source.integer(context.NUMBER()));
  }
}
