package io.enginesql.planner.internal.binder.select;

import io.enginesql.core.internal.Lists;
import io.enginesql.core.internal.settings.Settings;
import io.enginesql.parser.internal.expression.ColumnName;
import io.enginesql.parser.internal.expression.GroupingSets;
import io.enginesql.parser.internal.expression.RowConstructor;
import io.enginesql.parser.internal.expression.Star;
import io.enginesql.parser.internal.tree.ExpressionNode;
import io.enginesql.parser.internal.tree.SyntaxNode;
import io.enginesql.planner.internal.binder.bound.Errors;
import io.enginesql.planner.internal.binder.bound.Value;
import io.enginesql.planner.internal.binder.expression.Deferred;
import io.enginesql.planner.internal.binder.expression.Orderings;
import io.enginesql.planner.internal.binder.expression.Scope;
import io.enginesql.udf.spi.Expression;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Binds GROUP BY, with its aliases, ordinals and grouping sets. */
final class GroupByBinder {
  private static final int MOST_GROUPING_SETS = 1 << 16;

  private final Scope scope;
  private final SelectList select;
  private final List<Expression> keys = new ArrayList<>();

  GroupByBinder(Scope input, SelectList select) {
    this.select = select;
    this.scope =
        input.environment().settings().get(Settings.GROUP_BY_ALIASES)
            ? input.then(this::findAlias)
            : input;
  }

  static boolean hasSets(List<ExpressionNode> elements) {
    return elements.stream()
        .anyMatch(element -> element instanceof GroupingSets || isEmptySet(element));
  }

  private static boolean isEmptySet(ExpressionNode element) {
    return element instanceof RowConstructor row && row.fields.isEmpty();
  }

  Grouping bind(List<ExpressionNode> elements) {
    if (Orderings.isAll(elements, scope)) {
      return all(elements.get(0));
    }
    if (!hasSets(elements)) {
      elements.forEach(this::key);
      return new Grouping(keys, null);
    }
    List<BitSet> sets = List.of(new BitSet());
    for (ExpressionNode element : elements) {
      sets =
          product(
              sets,
              element instanceof GroupingSets || isEmptySet(element)
                  ? sets(element)
                  : List.of(key(element)),
              element);
    }
    if (keys.size() > Long.SIZE) {
      throw Errors.at(
          elements.get(0),
          "GROUPING_SIZE_LIMIT_EXCEEDED",
          "Grouping sets can have at most 64 different keys.");
    }
    return new Grouping(keys, sets);
  }

  private @Nullable Value findAlias(ExpressionNode reference, Scope inner) {
    if (reference instanceof ColumnName name && name.parts.size() == 1) {
      for (SelectList.Item item : select.items()) {
        if (inner.environment().settings().sameName(item.attribute().name(), name.parts.get(0))) {
          return new Value(select.inlined(item.value()), name.parts.get(0));
        }
      }
    }
    return null;
  }

  private Grouping all(ExpressionNode where) {
    List<Expression> values = Lists.map(select.computedValues(), select::inlined);
    for (Expression value : values) {
      if (!Deferred.hasAggregate(value) && !Deferred.hasWindow(value)) {
        add(value, where);
      }
    }
    if (keys.isEmpty()
        && values.stream()
            .anyMatch(
                value ->
                    Grouping.GLOBAL.ungrouped(value).stream().anyMatch(select::isInputColumn))) {
      throw Errors.at(
          where,
          "UNRESOLVED_ALL_IN_GROUP_BY",
          "GROUP BY ALL takes the items without aggregates as keys, but here columns and aggregates"
              + " are mixed in one item. List the keys.");
    }
    return new Grouping(keys, null);
  }

  private List<BitSet> sets(ExpressionNode element) {
    if (element instanceof RowConstructor row) {
      BitSet set = new BitSet();
      row.fields.forEach(field -> set.or(key(field)));
      return List.of(set);
    }
    if (!(element instanceof GroupingSets node)) {
      return List.of(key(element));
    }
    List<List<BitSet>> parts = Lists.map(node.elements, this::sets);
    List<BitSet> sets = new ArrayList<>();
    switch (node.kind) {
      case SETS -> parts.forEach(sets::addAll);
      case DECLARED -> sets.addAll(parts.get(1));
      case ROLLUP -> {
        sets.add(new BitSet());
        parts.forEach(part -> sets.add(0, union(sets.get(0), part.get(0))));
      }
      case CUBE -> {
        List<BitSet> cube = List.of(new BitSet());
        for (List<BitSet> part : parts) {
          cube = product(cube, List.of(part.get(0), new BitSet()), node);
        }
        sets.addAll(cube);
      }
    }
    return sets;
  }

  private static List<BitSet> product(List<BitSet> left, List<BitSet> right, SyntaxNode where) {
    if ((long) left.size() * right.size() > MOST_GROUPING_SETS) {
      throw Errors.at(
          where,
          "GROUPING_SIZE_LIMIT_EXCEEDED",
          "There can be at most " + MOST_GROUPING_SETS + " grouping sets.");
    }
    List<BitSet> product = new ArrayList<>();
    left.forEach(first -> right.forEach(second -> product.add(union(first, second))));
    return product;
  }

  private static BitSet union(BitSet left, BitSet right) {
    BitSet union = (BitSet) left.clone();
    union.or(right);
    return union;
  }

  /** Adds a key unless it is there, and returns the set of it alone. */
  private BitSet key(ExpressionNode node) {
    OptionalLong ordinal =
        scope.environment().settings().get(Settings.GROUP_BY_ORDINAL)
            ? Orderings.ordinal(node)
            : OptionalLong.empty();
    BitSet set = new BitSet();
    if (ordinal.isPresent()) {
      set.set(add(itemAt(ordinal.getAsLong(), node), node));
    } else {
      // A Dataset's key is the very node that also is an item, which matters if it is random.
      Expression item = select.valueOf(node);
      for (Expression key :
          item != null ? List.of(item) : Value.expressions(scope.bindAll(List.of(node)))) {
        set.set(add(key, node));
      }
    }
    return set;
  }

  private Expression itemAt(long ordinal, SyntaxNode where) {
    List<SelectList.Item> items = select.items();
    if (items.stream().anyMatch(item -> item.source() instanceof Star)) {
      throw Errors.at(
          where,
          "STAR_GROUP_BY_POS",
          "GROUP BY cannot count the items of a select list that has a *.");
    }
    if (ordinal < 1 || ordinal > items.size()) {
      throw Errors.at(
          where,
          "GROUP_BY_POS_OUT_OF_RANGE",
          "There is no item "
              + ordinal
              + " to group by: the select list has "
              + items.size()
              + ".");
    }
    Expression value = select.inlined(items.get((int) ordinal - 1).value());
    Deferred.refuseAggregates(
        value, where, "GROUP_BY_POS_AGGREGATE", "an item that GROUP BY refers to");
    return value;
  }

  private int add(Expression key, SyntaxNode where) {
    Deferred.refuseAggregates(key, where, "GROUP_BY_AGGREGATE", "GROUP BY");
    Deferred.refuseWindows(key, where, "GROUP BY");
    if (select.readsGenerator(key)) {
      throw Errors.at(
          where,
          "UNSUPPORTED_GENERATOR.OUTSIDE_SELECT",
          "The rows of a generator in the select list cannot be grouped. Move it to a LATERAL"
              + " VIEW.");
    }
    int index = Grouping.indexOf(keys, key);
    if (index < 0) {
      keys.add(key);
    }
    return index < 0 ? keys.size() - 1 : index;
  }
}
