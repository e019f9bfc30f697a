package io.enginesql.planner.internal.binder.relation;

import io.enginesql.core.internal.Lists;
import io.enginesql.parser.internal.relation.SetOperation;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import io.enginesql.planner.internal.algebra.Algebra;
import io.enginesql.planner.internal.algebra.Relation;
import io.enginesql.planner.internal.binder.bound.Attribute;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.planner.internal.binder.bound.CharColumns;
import io.enginesql.planner.internal.binder.bound.Errors;
import io.enginesql.planner.internal.binder.expression.BindingContext;
import io.enginesql.types.DataType;
import io.enginesql.types.DataTypes;
import io.enginesql.types.MapType;
import io.enginesql.types.StructType;
import io.enginesql.types.internal.Types;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Binds UNION, INTERSECT and EXCEPT. The result has the names of the first operand. */
final class SetOperationBinder {
  private final BindingContext environment;
  private final Algebra algebra;

  SetOperationBinder(BindingContext environment) {
    this.environment = environment;
    this.algebra = environment.algebra();
  }

  /** Goes along a chain of operations in a loop, since generated SQL has chains of thousands. */
  BoundQuery bind(SetOperation last) {
    Deque<SetOperation> chain = new ArrayDeque<>();
    RelationNode first = last;
    while (first instanceof SetOperation operation) {
      chain.push(operation);
      first = operation.left;
    }
    BoundQuery left = environment.bind(first);
    List<Relation> united = new ArrayList<>(List.of(left.relation()));
    while (!chain.isEmpty()) {
      SetOperation operation = chain.pop();
      Relation right = environment.bind(operation.right).relation();
      List<DataType> types = commonTypes(united.get(0), right, operation);
      if (!types.equals(Expressions.types(united.get(0).columns()))) {
        united.replaceAll(input -> cast(input, types, operation));
      }
      add(united, cast(right, types, operation), operation, chain.peek());
    }
    return named(left, union(united));
  }

  BoundQuery combine(BoundQuery left, BoundQuery right, SetOperation operation) {
    List<DataType> types = commonTypes(left.relation(), right.relation(), operation);
    List<Relation> united = new ArrayList<>(List.of(cast(left.relation(), types, operation)));
    add(united, cast(right.relation(), types, operation), operation, null);
    return named(left, union(united));
  }

  /** Applies an operation to a list of relations that stand for their UNION ALL. */
  private void add(
      List<Relation> united, Relation right, SetOperation operation, @Nullable SetOperation next) {
    Relation result;
    if (operation.kind == SetOperation.Kind.UNION) {
      united.add(right);
      if (operation.all || (next != null && next.kind == SetOperation.Kind.UNION && !next.all)) {
        return;
      }
      result = algebra.distinct(union(united));
    } else {
      if (right.columns().stream()
          .anyMatch(column -> Types.contains(column.type(), MapType.class::isInstance))) {
        throw Errors.at(
            operation,
            "UNSUPPORTED_FEATURE.SET_OPERATION_ON_MAP_TYPE",
            operation.kind + " cannot compare maps.");
      }
      result =
          operation.kind == SetOperation.Kind.INTERSECT
              ? algebra.intersect(union(united), right, operation.all)
              : algebra.except(union(united), right, operation.all);
    }
    united.clear();
    united.add(result);
  }

  private Relation union(List<Relation> inputs) {
    return inputs.size() == 1 ? inputs.get(0) : algebra.unionAll(inputs);
  }

  BoundQuery named(BoundQuery first, Relation result) {
    List<Attribute> attributes = new ArrayList<>();
    for (Attribute attribute : first.attributes()) {
      Expression.Column column = result.columns().get(attributes.size());
      // A column that had to be cast is a new one, without the old one's comment.
      attributes.add(
          column.type().sameType(attribute.type())
              ? CharColumns.asString(attribute).withColumn(column)
              : new Attribute(attribute.name(), column));
    }
    return BoundQuery.of(algebra, result, attributes);
  }

  static void checkWidths(Relation left, Relation right, SetOperation operation) {
    if (left.columns().size() != right.columns().size()) {
      throw Errors.at(
          operation,
          "NUM_COLUMNS_MISMATCH",
          "The sides of "
              + operation.kind
              + " have "
              + left.columns().size()
              + " and "
              + right.columns().size()
              + " columns.");
    }
  }

  private List<DataType> commonTypes(Relation left, Relation right, SetOperation operation) {
    checkWidths(left, right, operation);
    return Lists.map(
        Lists.range(0, left.columns().size()),
        i -> {
          DataType first = left.columns().get(i).type();
          DataType second = right.columns().get(i).type();
          return environment
              .commonType(first, second)
              .or(() -> byPosition(first, second))
              .orElseThrow(
                  () ->
                      Errors.at(
                          operation,
                          "INCOMPATIBLE_COLUMN_TYPE",
                          "Column "
                              + (i + 1)
                              + " is "
                              + first.sql()
                              + " on the left of "
                              + operation.kind
                              + " and "
                              + second.sql()
                              + " on the right, and these have no common type."));
        });
  }

  /** The left type, if the right differs from it only in the names of fields. */
  static Optional<DataType> byPosition(DataType left, DataType right) {
    return withoutNames(left).equals(withoutNames(right))
        ? Optional.of(Types.asNullable(left))
        : Optional.empty();
  }

  private static DataType withoutNames(DataType type) {
    return Types.transform(
        Types.asNullable(type),
        part ->
            part instanceof StructType struct
                ? DataTypes.createStructType(
                    Lists.map(
                        Types.fieldTypes(struct),
                        field -> DataTypes.createStructField("", field, true)))
                : part);
  }

  Relation cast(Relation input, List<DataType> types, SyntaxNode where) {
    if (types.equals(Expressions.types(input.columns()))) {
      return input;
    }
    return algebra.project(
        input,
        Lists.map(
            Lists.range(0, types.size()),
            i -> environment.cast(input.columns().get(i), types.get(i), where)));
  }
}
