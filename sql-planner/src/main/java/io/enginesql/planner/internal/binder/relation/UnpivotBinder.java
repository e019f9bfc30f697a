package io.enginesql.planner.internal.binder.relation;

import io.enginesql.core.internal.Lists;
import io.enginesql.function.internal.cast.Coercion;
import io.enginesql.parser.internal.expression.Star;
import io.enginesql.parser.internal.relation.Unpivot;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.planner.internal.algebra.Algebra;
import io.enginesql.planner.internal.algebra.Relation;
import io.enginesql.planner.internal.binder.bound.Attribute;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.planner.internal.binder.bound.Errors;
import io.enginesql.planner.internal.binder.bound.Value;
import io.enginesql.planner.internal.binder.expression.BindingContext;
import io.enginesql.planner.internal.binder.expression.Deferred;
import io.enginesql.planner.internal.binder.expression.Scope;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.types.DataType;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Column;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Binds UNPIVOT, which repeats each row for each group of columns. */
final class UnpivotBinder {
  private record Group(List<Value> columns, String label) {}

  private final BindingContext environment;
  private final Algebra algebra;
  private final Unpivot node;
  private final BoundQuery input;
  private final Scope scope;

  UnpivotBinder(BindingContext environment, Unpivot node) {
    this.environment = environment;
    this.algebra = environment.algebra();
    this.node = node;
    this.input = environment.bind(node.input);
    this.scope = Scope.of(environment, input.names());
  }

  BoundQuery bind() {
    List<Value> given = node.kept == null ? List.of() : values(node.kept);
    List<Group> groups = groups(given);
    List<Value> kept =
        node.kept != null
            ? given
            : others(groups.stream().flatMap(group -> group.columns().stream()).toList());
    List<DataType> types =
        Lists.map(Lists.range(0, node.valueColumns.size()), position -> type(groups, position));

    List<List<Expression>> variants = new ArrayList<>();
    for (Group group : groups) {
      List<Expression> variant = new ArrayList<>(Value.expressions(kept));
      variant.add(Expression.Literal.of(group.label()));
      for (int i = 0; i < types.size(); i++) {
        variant.add(environment.cast(group.columns().get(i).expression(), types.get(i), node));
      }
      variants.add(variant);
    }
    List<String> names =
        Lists.concat(
            Lists.map(kept, Value::columnName),
            Lists.concat(List.of(node.nameColumn), node.valueColumns));
    List<Attribute> outputs =
        Lists.map(
            Lists.range(0, names.size()),
            i -> {
              Column column =
                  algebra.newColumn(
                      variants.get(0).get(i).type(),
                      variants.stream().anyMatch(variant -> variant.get(i).nullable()));
              Attribute source = i < kept.size() ? kept.get(i).attribute() : null;
              return source != null
                  ? source.withColumn(column)
                  : new Attribute(names.get(i), column);
            });
    // As an array of structs, the rows that come from one input row stay together.
    Expression[] structs =
        variants.stream()
            .map(variant -> environment.call("struct", node, variant.toArray(new Expression[0])))
            .toArray(Expression[]::new);
    Relation rows =
        algebra.apply(
            input.rows(),
            new Step.Unnest(environment.call("array", node, structs), false),
            Lists.map(outputs, Attribute::column));
    if (!node.includeNulls) {
      rows =
          algebra.filter(
              rows,
              Expressions.or(
                  Lists.map(
                      outputs.subList(kept.size() + 1, outputs.size()),
                      output -> Expressions.isNotNull(output.column()))));
    }
    return BoundQuery.of(algebra, rows, outputs);
  }

  private List<Value> values(List<ExpressionNode> nodes) {
    List<Value> values = scope.bindAll(nodes);
    values.forEach(value -> Deferred.refuseAll(value.expression(), node, "UNPIVOT"));
    return values;
  }

  private List<Group> groups(List<Value> kept) {
    List<Group> groups = new ArrayList<>();
    if (node.groups == null) {
      others(kept).forEach(column -> groups.add(new Group(List.of(column), column.columnName())));
    } else {
      for (Unpivot.Group group : node.groups) {
        List<Value> columns = values(group.columns());
        if (group.columns().size() == 1 && group.columns().get(0) instanceof Star) {
          columns.forEach(column -> groups.add(new Group(List.of(column), column.columnName())));
        } else {
          groups.add(
              new Group(
                  columns,
                  group.label() != null
                      ? group.label()
                      : String.join("_", Lists.map(columns, Value::columnName))));
        }
      }
    }
    if (groups.isEmpty()) {
      throw Errors.at(node, "UNPIVOT_REQUIRES_VALUE_COLUMNS", "There is no column to unpivot.");
    }
    if (groups.stream().anyMatch(group -> group.columns().size() != node.valueColumns.size())) {
      throw Errors.at(
          node,
          "UNPIVOT_VALUE_SIZE_MISMATCH",
          "Each group of UNPIVOT needs " + node.valueColumns.size() + " column(s).");
    }
    return groups;
  }

  /** The input's columns that are not among the given ones. */
  private List<Value> others(List<Value> used) {
    if (used.stream().anyMatch(value -> value.attribute() == null)) {
      throw Errors.at(
          node,
          "UNPIVOT_REQUIRES_ATTRIBUTES",
          "To take all other columns, UNPIVOT needs the given ones to be plain columns.");
    }
    Set<Expression> taken = new HashSet<>(Value.expressions(used));
    return input.attributes().stream()
        .filter(attribute -> !taken.contains(attribute.column()))
        .map(Value::of)
        .toList();
  }

  private DataType type(List<Group> groups, int position) {
    List<DataType> types =
        groups.stream().map(group -> group.columns().get(position).type()).distinct().toList();
    return Coercion.of(environment.settings())
        .commonTypeWithoutStrings(types)
        .orElseThrow(
            () ->
                Errors.at(
                    node,
                    "UNPIVOT_VALUE_DATA_TYPE_MISMATCH",
                    "The columns for `"
                        + node.valueColumns.get(position)
                        + "` have no common type: "
                        + Errors.types(types)
                        + "."));
  }
}
