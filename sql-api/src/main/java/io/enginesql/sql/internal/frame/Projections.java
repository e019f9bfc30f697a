package io.enginesql.sql.internal.frame;

import io.enginesql.core.AnalysisException;
import io.enginesql.core.internal.Lists;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.parser.internal.expression.Alias;
import io.enginesql.parser.internal.expression.ColumnName;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.planner.internal.binder.bound.BoundRelation;
import io.enginesql.planner.internal.binder.bound.ColumnReference;
import io.enginesql.sql.internal.column.Calls;
import io.enginesql.sql.internal.column.ColumnList;
import io.enginesql.sql.internal.column.ColumnNames;
import io.enginesql.types.DataType;
import io.enginesql.types.Metadata;
import io.enginesql.types.StringType;
import io.enginesql.types.StructType;
import io.enginesql.udf.spi.Expression;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Adds, replaces, renames and drops columns. */
public record Projections(Frame frame) {
  /** Each value replaces the columns of its name, or else goes to the end. */
  public Frame with(Map<String, ExpressionNode> values, @Nullable Metadata metadata) {
    if (values.size() == 1 && frame.node() instanceof BoundRelation bound) {
      Map.Entry<String, ExpressionNode> only = values.entrySet().iterator().next();
      Optional<BoundQuery> edited =
          frame.session().binder().edit(bound.query, only.getKey(), only.getValue(), metadata);
      if (edited.isPresent()) {
        return Frame.of(frame.session(), edited.get());
      }
    }
    return selectWith(values, metadata);
  }

  private Frame selectWith(Map<String, ExpressionNode> values, @Nullable Metadata metadata) {
    Map<Integer, ExpressionNode> replaced = new HashMap<>();
    List<ExpressionNode> added = new ArrayList<>();
    Set<String> seen = Collections.newSetFromMap(nameMap(frame.settings()));
    values.forEach(
        (name, value) -> {
          if (!seen.add(name)) {
            throw new AnalysisException(
                "COLUMN_ALREADY_EXISTS", "The column `" + name + "` is given twice.");
          }
          ExpressionNode item = new Alias(value, List.of(name), metadata, null);
          List<Integer> positions = frame.positionsOf(name);
          positions.forEach(position -> replaced.put(position, item));
          if (positions.isEmpty()) {
            added.add(item);
          }
        });
    List<ExpressionNode> kept =
        replaced.isEmpty()
            ? List.of(ColumnNames.node("*"))
            : Lists.map(frame.positions(), i -> replaced.getOrDefault(i, frame.column(i)));
    return frame.select(Lists.concat(kept, added));
  }

  /** Renames one after the other, and passes over names that no column has. */
  public Frame rename(Map<String, String> newNames) {
    Map<String, List<Integer>> byName = nameMap(frame.settings());
    for (int i : frame.positions()) {
      byName.computeIfAbsent(frame.name(i), name -> new ArrayList<>()).add(i);
    }
    List<ExpressionNode> items = new ArrayList<>(frame.columns());
    newNames.forEach(
        (old, name) -> {
          for (int i : Objects.requireNonNullElse(byName.remove(old), List.<Integer>of())) {
            byName.computeIfAbsent(name, key -> new ArrayList<>()).add(i);
            items.set(
                i, name.equals(frame.name(i)) ? frame.column(i) : Alias.of(frame.column(i), name));
          }
        });
    return frame.select(items);
  }

  /** An empty map whose keys compare as the names of columns do. */
  static <V> Map<String, V> nameMap(SqlSettings settings) {
    return settings.caseSensitive()
        ? new HashMap<>()
        : new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  }

  public Frame dropNames(List<String> names) {
    return without(
        names.stream()
            .flatMap(name -> frame.positionsOf(name).stream())
            .collect(Collectors.toSet()));
  }

  public Frame dropColumns(List<ExpressionNode> columns) {
    Set<Integer> dropped = new HashSet<>();
    for (ExpressionNode column : columns) {
      if (column instanceof ColumnName name && name.parts.size() == 1) {
        dropped.addAll(frame.positionsOf(name.parts.get(0)));
      } else {
        positionOf(column).ifPresent(dropped::add);
      }
    }
    return without(dropped);
  }

  public ExpressionNode matching(String name) {
    Matcher quoted = Pattern.compile("(?:.+\\.)?`(.+)`", Pattern.DOTALL).matcher(name);
    if (!quoted.matches()) {
      return frame.column(name);
    }
    Pattern pattern =
        Pattern.compile(
            quoted.group(1), frame.settings().caseSensitive() ? 0 : Pattern.CASE_INSENSITIVE);
    return new ColumnList(
        frame.positions().stream()
            .filter(i -> pattern.matcher(frame.name(i)).matches())
            .map(frame::column)
            .toList());
  }

  /** The columns of a schema, found by name at any depth. One that may be null may be missing. */
  public Frame to(StructType schema) {
    return frame.select(
        Lists.map(
            List.of(schema.fields()),
            field -> {
              List<Integer> found = frame.positionsOf(field.name());
              if (found.isEmpty() && field.nullable()) {
                return Alias.of(Calls.nullOf(field.dataType()), field.name());
              }
              ExpressionNode column = frame.query().column(List.of(field.name()), frame.settings());
              if (!field.nullable()
                  && frame.query().attributes().get(found.get(0)).column().nullable()) {
                throw new AnalysisException(
                    "NULLABLE_COLUMN_OR_FIELD",
                    "The column `"
                        + field.name()
                        + "` may be null, which the schema does not allow.");
              }
              DataType type = frame.type(found.get(0));
              if (type instanceof StringType && !(field.dataType() instanceof StringType)) {
                throw new AnalysisException(
                    "INVALID_COLUMN_OR_FIELD_DATA_TYPE",
                    "The column `"
                        + field.name()
                        + "` is STRING, not "
                        + field.dataType().sql()
                        + ". Cast it first.");
              }
              ExpressionNode value =
                  Calls.cast(
                      FieldsByName.arrange(column, type, field.dataType(), frame.settings()),
                      field.dataType());
              return new Alias(
                  value,
                  List.of(field.name()),
                  field.metadata().isEmpty() ? null : field.metadata(),
                  null);
            }));
  }

  /** The column that a name or a reference stands for, if it is a whole one of this query. */
  OptionalInt positionOf(ExpressionNode column) {
    try {
      Expression bound = frame.session().binder().bind(column, frame.query());
      // Its own name is the likely place, which keeps work on all of a wide table linear.
      List<Integer> likely =
          column instanceof ColumnReference reference
              ? frame.positionsOf(reference.attribute.name())
              : List.of();
      return IntStream.concat(likely.stream().mapToInt(i -> i), IntStream.range(0, frame.width()))
          .filter(i -> frame.query().attributes().get(i).column().equals(bound))
          .findFirst();
    } catch (AnalysisException e) {
      if (e.getCondition().startsWith("AMBIGUOUS")) {
        throw e;
      }
      return OptionalInt.empty();
    }
  }

  private Frame without(Set<Integer> dropped) {
    return dropped.isEmpty()
        ? frame
        : frame.select(
            frame.positions().stream()
                .filter(i -> !dropped.contains(i))
                .map(frame::column)
                .toList());
  }
}
