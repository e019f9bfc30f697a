package io.enginesql.planner.internal.binder.relation;

import io.enginesql.core.error.SqlException;
import io.enginesql.core.internal.Lists;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.parser.internal.relation.NamedQuery;
import io.enginesql.parser.internal.relation.SetOperation;
import io.enginesql.parser.internal.relation.TableName;
import io.enginesql.parser.internal.relation.With;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import io.enginesql.planner.internal.algebra.Algebra;
import io.enginesql.planner.internal.algebra.Relation;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.planner.internal.binder.bound.Errors;
import io.enginesql.planner.internal.binder.expression.BindingContext;
import io.enginesql.planner.internal.step.Recursion;
import io.enginesql.planner.internal.step.WorkTable;
import io.enginesql.types.DataType;
import io.enginesql.types.internal.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Binds a WITH clause. Each query is bound once, and all its uses share the plan. */
final class WithBinder {
  private final BindingContext environment;

  WithBinder(BindingContext environment) {
    this.environment = environment;
  }

  /** The environment of the clause's body. */
  BindingContext declare(With with) {
    BindingContext current = environment;
    for (NamedQuery named : with.queries) {
      BoundQuery query =
          with.recursive
              ? new WithBinder(current).maybeRecursive(named)
              : renamed(current.bind(named.query), named);
      current = current.withCommonTable(named.name, reference -> query);
    }
    return current;
  }

  private static BoundQuery renamed(BoundQuery query, NamedQuery named) {
    try {
      return named.columns.isEmpty() ? query : query.withColumnNames(named.columns);
    } catch (SqlException e) {
      throw e.at(named.position);
    }
  }

  private BoundQuery maybeRecursive(NamedQuery named) {
    BindingContext.CommonTable tooEarly =
        reference -> {
          throw Errors.at(
              reference,
              "INVALID_RECURSIVE_CTE",
              "A recursive query is a UNION or UNION ALL of which only the right side refers to `"
                  + named.name
                  + "`.");
        };
    BindingContext inner = environment.withCommonTable(named.name, tooEarly);
    RelationNode body = named.query;
    while (body instanceof With with) {
      inner = new WithBinder(inner).declare(with);
      body = with.body;
    }
    // An inner WITH may have taken the name over.
    boolean inSight = inner.commonTables().get(inner.key(named.name)) == tooEarly;
    if (inSight && body instanceof SetOperation union && union.kind == SetOperation.Kind.UNION) {
      return new WithBinder(inner).union(named, union);
    }
    return renamed(inner.bind(body), named);
  }

  private BoundQuery union(NamedQuery named, SetOperation union) {
    Algebra algebra = environment.algebra();
    SetOperationBinder operations = new SetOperationBinder(environment);
    BoundQuery first = renamed(environment.bind(union.left), named);
    List<DataType> types =
        Lists.map(first.attributes(), attribute -> Types.asNullable(attribute.type()));
    Relation anchor = operations.cast(first.relation(), types, union);
    WorkTable workTable = algebra.workTable(anchor);
    List<TableName> references = new ArrayList<>();
    BoundQuery second =
        environment
            .inRecursion(workTable)
            .withCommonTable(
                named.name,
                reference -> {
                  references.add(reference);
                  return operations.named(first, algebra.scan(workTable));
                })
            .bind(union.right);
    if (references.isEmpty()) {
      return operations.combine(first, second, union);
    }
    Relation round = second.relation();
    SetOperationBinder.checkWidths(anchor, round, union);
    for (int i = 0; i < types.size(); i++) {
      checkFits(
          round.columns().get(i).type(), types.get(i), first.attributes().get(i).name(), union);
    }
    long limit =
        named.maxRecursionLevel != null
            ? named.maxRecursionLevel
            : environment.settings().get(Settings.RECURSION_LEVEL_LIMIT);
    int levelLimit = (int) Math.min(limit, Integer.MAX_VALUE);
    return operations.named(
        first,
        algebra.recursion(
            anchor,
            operations.cast(round, types, union),
            new Recursion(
                workTable,
                !union.all,
                levelLimit,
                environment.settings().get(Settings.RECURSION_ROW_LIMIT))));
  }

  private void checkFits(DataType found, DataType wanted, String column, SyntaxNode where) {
    Optional<DataType> common =
        environment
            .commonType(wanted, found)
            .or(() -> SetOperationBinder.byPosition(wanted, found));
    if (common.isEmpty() || !common.get().sameType(wanted)) {
      throw Errors.at(
          where,
          "CANNOT_MERGE_INCOMPATIBLE_DATA_TYPE",
          "`"
              + column
              + "` starts as "
              + wanted.sql()
              + ", which cannot hold the "
              + found.sql()
              + " of later rounds. Cast one side.");
    }
  }
}
