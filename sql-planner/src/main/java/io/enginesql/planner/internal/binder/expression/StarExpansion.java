package io.enginesql.planner.internal.binder.expression;

import io.enginesql.core.internal.Lists;
import io.enginesql.parser.internal.expression.ColumnName;
import io.enginesql.parser.internal.expression.Star;
import io.enginesql.planner.internal.binder.bound.Attribute;
import io.enginesql.planner.internal.binder.bound.Errors;
import io.enginesql.planner.internal.binder.bound.Names;
import io.enginesql.planner.internal.binder.bound.Value;
import io.enginesql.types.StructType;
import io.enginesql.udf.spi.Expression;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lists the columns that a {@code *} stands for. */
public final class StarExpansion {
  private final Scope scope;
  private final BindingContext environment;

  public StarExpansion(Scope scope) {
    this.scope = scope;
    this.environment = scope.environment();
  }

  public List<Value> expand(Star star) {
    List<Value> columns = columns(star);
    return star.except.isEmpty() ? columns : without(columns, star.except, star);
  }

  private List<Value> columns(Star star) {
    if (star.qualifier.isEmpty()) {
      return Lists.map(scope.input().visible(), Value::of);
    }
    List<Attribute> ofTable = scope.input().ofTable(star.qualifier, environment.settings());
    if (!ofTable.isEmpty()) {
      return Lists.map(ofTable, Value::of);
    }
    ColumnName name = new ColumnName(star.qualifier, star.position);
    Value struct = scope.findInLayers(name);
    OuterScope outer = environment.outer();
    if (struct == null && outer != null) {
      List<Value> ofOuterTable = outer.ofTable(star);
      if (!ofOuterTable.isEmpty()) {
        return ofOuterTable;
      }
      struct = outer.find(name, scope.inAggregate());
    }
    if (struct == null) {
      throw Errors.at(
          star,
          "CANNOT_RESOLVE_STAR_EXPAND",
          "There is no table or struct "
              + Errors.quote(star.qualifier)
              + " to take all columns from.");
    }
    return fields(struct, star);
  }

  private List<Value> fields(Value struct, Star star) {
    if (!(struct.type() instanceof StructType type)) {
      throw Errors.at(
          star,
          "STAR_EXPAND_DATA_TYPE_NOT_SUPPORTED",
          "`"
              + struct.columnName()
              + "` is "
              + struct.type().sql()
              + ", and only a struct has fields to list.");
    }
    return Lists.map(
        List.of(type.fieldNames()), field -> scope.fields(struct, List.of(field), star));
  }

  /** Drops columns, and rebuilds the structs that lose only some fields. */
  private List<Value> without(List<Value> columns, List<List<String>> excluded, Star star) {
    List<Attribute> attributes = new ArrayList<>();
    for (Value column : columns) {
      List<String> qualifier =
          column.attribute() == null ? List.of() : column.attribute().qualifier();
      // The id here is only the column's position in the list.
      attributes.add(
          new Attribute(
                  column.columnName(),
                  new Expression.Column(attributes.size(), column.type(), true))
              .withQualifier(qualifier));
    }
    Names names = new Names(attributes);
    Map<Integer, List<List<String>>> pathsByPosition = new HashMap<>();
    for (List<String> path : excluded) {
      ColumnName name = new ColumnName(path, star.position);
      Names.Match match = names.find(name, environment.settings());
      if (match == null) {
        throw Errors.unresolvedColumn(name, names);
      }
      scope.valueOf(match, star);
      pathsByPosition
          .computeIfAbsent(match.attribute().id(), position -> new ArrayList<>())
          .add(match.fields());
    }
    List<Value> kept = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      Value column = columns.get(i);
      List<List<String>> paths = pathsByPosition.get(i);
      if (paths == null) {
        kept.add(column);
      } else if (!paths.contains(List.of())) {
        Expression struct =
            environment
                .call("struct", star, without(fields(column, star), paths, star))
                .expression();
        kept.add(column.withExpression(struct));
      } else if (paths.size() > 1) {
        throw Errors.at(
            star,
            "EXCEPT_OVERLAPPING_COLUMNS",
            "EXCEPT names `" + column.columnName() + "` more than once.");
      }
    }
    return kept;
  }
}
