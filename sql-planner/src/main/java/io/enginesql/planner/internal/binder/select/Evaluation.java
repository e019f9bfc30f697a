package io.enginesql.planner.internal.binder.select;

import io.enginesql.core.internal.Lists;
import io.enginesql.planner.internal.algebra.Algebra;
import io.enginesql.planner.internal.algebra.Relation;
import io.enginesql.planner.internal.binder.bound.Attribute;
import io.enginesql.planner.internal.binder.expression.Deferred;
import io.enginesql.planner.internal.binder.expression.Generator;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.planner.internal.step.WindowCall;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Column;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Adds to a relation what expressions need before they can be evaluated: the items of a select list
 * that they refer to, the rows of generators, and windows.
 */
final class Evaluation {
  private record Pending(Column column, Expression value) {}

  private record PendingRows(Generator generator, List<Attribute> outputs) {}

  private final Algebra algebra;
  private final Map<Integer, Pending> values = new HashMap<>();
  private final List<PendingRows> generators = new ArrayList<>();
  private final Map<Expression, Column> windows = new HashMap<>();
  private Relation relation;

  Evaluation(Algebra algebra, Relation relation) {
    this.algebra = algebra;
    this.relation = relation;
  }

  Relation relation() {
    return relation;
  }

  /** Says what a column is. It is computed when something needs it. */
  void define(Column column, Expression value) {
    if (!relation.has(column.index())) {
      values.put(column.index(), new Pending(column, value));
    }
  }

  void define(Generator generator, List<Attribute> outputs) {
    generators.add(new PendingRows(generator, outputs));
  }

  void filter(Expression condition) {
    Expression prepared = prepare(List.of(condition)).get(0);
    relation = algebra.filter(relation, prepared);
  }

  void runGenerators() {
    while (!generators.isEmpty()) {
      run(generators.get(0));
    }
  }

  /** Computes the windows of all pending columns, as must be done before rows are dropped. */
  void computeWindows(List<Expression> others) {
    List<Expression> all = new ArrayList<>(others);
    values.values().forEach(pending -> all.add(pending.value()));
    prepare(all.stream().filter(Deferred::hasWindow).toList());
  }

  /** The relation with exactly these columns, which must differ. */
  Relation project(List<Column> columns) {
    List<Expression> prepared = prepare(Lists.map(columns, this::definition));
    Map<Column, Expression> outputs = new LinkedHashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      outputs.put(column, values.containsKey(column.index()) ? prepared.get(i) : column);
    }
    return algebra.project(relation, outputs);
  }

  private Expression definition(Column column) {
    Pending pending = values.get(column.index());
    return pending == null ? column : pending.value();
  }

  /** The expressions over the columns of {@link #relation}, without windows. */
  List<Expression> prepare(List<Expression> expressions) {
    Set<Integer> needed = new LinkedHashSet<>();
    Set<Expression> calls = new LinkedHashSet<>();
    for (Expression expression : expressions) {
      Expressions.forEach(
          expression,
          part -> {
            if (part instanceof Column column && !relation.has(column.index())) {
              needed.add(column.index());
            } else if (Deferred.isWindow(part)) {
              calls.add(part);
            }
          });
    }
    compute(needed);
    if (calls.isEmpty()) {
      return expressions;
    }
    addWindows(calls);
    return Lists.map(
        expressions,
        expression ->
            Expressions.replace(
                expression, part -> Deferred.isWindow(part) ? windows.get(part) : null));
  }

  private void compute(Set<Integer> ids) {
    for (PendingRows pending : List.copyOf(generators)) {
      if (generators.contains(pending)
          && pending.outputs().stream().anyMatch(output -> ids.contains(output.id()))) {
        run(pending);
      }
    }
    List<Pending> wanted = ids.stream().map(values::get).filter(Objects::nonNull).toList();
    if (wanted.isEmpty()) {
      return;
    }
    // This computes those of them that the others refer to.
    List<Expression> prepared = prepare(Lists.map(wanted, Pending::value));
    Map<Column, Expression> added = new LinkedHashMap<>();
    for (int i = 0; i < wanted.size(); i++) {
      if (values.remove(wanted.get(i).column().index()) != null) {
        added.put(wanted.get(i).column(), prepared.get(i));
      }
    }
    relation = algebra.extend(relation, added);
  }

  private void run(PendingRows pending) {
    generators.remove(pending);
    Generator generator = pending.generator();
    Expression rows = prepare(List.of(generator.rows())).get(0);
    relation =
        new Generator(rows, generator.outer(), List.of())
            .applyTo(algebra, relation, pending.outputs());
  }

  /** Calls that share their partitions and order share a step. */
  private void addWindows(Set<Expression> calls) {
    Map<Expression, Step.Window> single = new LinkedHashMap<>();
    for (Expression call : calls) {
      if (!windows.containsKey(call)) {
        single.put(call, Deferred.toWindow(call.withChildren(prepare(call.children()))));
      }
    }
    single.keySet().removeAll(windows.keySet());
    Map<Step.Window, Map<Expression, WindowCall>> steps = new LinkedHashMap<>();
    single.forEach(
        (call, window) ->
            steps
                .computeIfAbsent(
                    new Step.Window(window.partitionKeys(), window.order(), List.of()),
                    shared -> new LinkedHashMap<>())
                .put(call, window.calls().get(0)));
    steps.forEach(
        (shared, members) -> {
          List<Column> columns = new ArrayList<>();
          for (Expression call : members.keySet()) {
            columns.add(windows.computeIfAbsent(call, algebra::newColumn));
          }
          relation =
              algebra.apply(
                  relation,
                  new Step.Window(
                      shared.partitionKeys(), shared.order(), List.copyOf(members.values())),
                  columns);
        });
  }
}
