package io.enginesql.planner.internal.algebra;

import static java.util.Objects.requireNonNull;

import io.enginesql.core.internal.Lists;
import io.enginesql.planner.internal.step.Step;
import io.enginesql.udf.internal.Expressions;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Column;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Adds columns of which each may read those before it, with few operators however many they are.
 */
final class Definitions {
  /** Filters move through projections, but each costs as much as the relation is wide. */
  private static final int MOST_PROJECTIONS = 8;

  private Definitions() {}

  static Relation add(Algebra algebra, Relation input, Map<Column, Expression> definitions) {
    Map<Integer, Integer> levels = new HashMap<>();
    SortedMap<Integer, Map<Column, Expression>> byLevel = new TreeMap<>();
    definitions.forEach(
        (column, value) -> {
          int level = 0;
          for (int id : Expressions.columnIds(value)) {
            level = Math.max(level, levels.getOrDefault(id, -1) + 1);
          }
          levels.put(column.index(), level);
          byLevel
              .computeIfAbsent(Math.min(level, MOST_PROJECTIONS), key -> new LinkedHashMap<>())
              .put(column, value);
        });

    Relation rows = input;
    for (Map<Column, Expression> level : byLevel.headMap(MOST_PROJECTIONS).values()) {
      rows = algebra.extend(rows, level);
    }
    Map<Column, Expression> rest = byLevel.get(MOST_PROJECTIONS);
    return rest == null ? rows : inOneStep(algebra, rows, rest);
  }

  private static Relation inOneStep(
      Algebra algebra, Relation input, Map<Column, Expression> definitions) {
    List<Column> added = List.copyOf(definitions.keySet());
    Map<Integer, Integer> slots = new HashMap<>();
    Lists.concat(input.columns(), added).forEach(column -> slots.put(column.index(), slots.size()));
    List<Expression> values =
        Lists.map(
            List.copyOf(definitions.values()),
            value -> Expressions.renumber(value, id -> requireNonNull(slots.get(id))));
    Step step =
        new Step.Compute(List.copyOf(input.columns()), values, Lists.range(0, values.size()));
    Relation computed = algebra.apply(input, step, added);
    return values.stream().allMatch(Expressions::isDeterministic)
        ? computed
        : algebra.apply(computed, new Step.Barrier());
  }
}
