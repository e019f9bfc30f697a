package io.enginesql.planner.internal.binder.bound;

import io.enginesql.core.internal.Lists;
import io.enginesql.core.settings.SqlSettings;
import io.enginesql.parser.internal.expression.ColumnName;
import io.enginesql.parser.internal.tree.ExpressionNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The columns that the names in an expression can mean. */
public final class Names {
  public static final Names NONE = new Names(List.of());

  /** A column, under the spelling that was used for it, and the fields to take from it in turn. */
  public record Match(Attribute attribute, List<String> fields) {}

  private final List<Attribute> visible;
  private final List<Attribute> joinKeys;
  private final List<Attribute> hidden;
  private volatile @Nullable Map<String, List<Integer>> positionsByName;

  public Names(List<Attribute> visible) {
    this(visible, List.of(), List.of());
  }

  /**
   * Names of which only the visible ones are in {@code *}.
   *
   * @param joinKeys the columns that USING merged away, which only a qualified name reaches
   * @param hidden columns such as {@code _metadata}
   */
  public Names(List<Attribute> visible, List<Attribute> joinKeys, List<Attribute> hidden) {
    this.visible = List.copyOf(visible);
    this.joinKeys = joinKeys;
    this.hidden = hidden;
  }

  public List<Attribute> visible() {
    return visible;
  }

  public List<Attribute> all() {
    return Lists.concat(visible, Lists.concat(joinKeys, hidden));
  }

  public Names map(UnaryOperator<Attribute> change) {
    return new Names(
        Lists.map(visible, change), Lists.map(joinKeys, change), Lists.map(hidden, change));
  }

  public Names qualifiedBy(List<String> qualifier) {
    return new Names(visible, List.of(), hidden)
        .map(attribute -> attribute.withQualifier(qualifier));
  }

  public Names concat(Names right) {
    return new Names(
        Lists.concat(visible, right.visible),
        Lists.concat(joinKeys, right.joinKeys),
        Lists.concat(hidden, right.hidden));
  }

  public Names withVisible(List<Attribute> newVisible, List<Attribute> mergedKeys) {
    return new Names(newVisible, Lists.concat(mergedKeys, joinKeys), hidden);
  }

  public Names withHidden(Attribute attribute) {
    return new Names(visible, joinKeys, Lists.concat(hidden, List.of(attribute)));
  }

  /** The visible columns that have the name, in any case. */
  List<Attribute> namesakes(String name) {
    return Lists.map(positionsOf(name), visible::get);
  }

  /** The positions of the visible columns that have the name, in any case. */
  public List<Integer> positionsOf(String name) {
    return positionsByName().getOrDefault(folded(name), List.of());
  }

  /** The hidden columns that say which file a row came from. */
  public List<Attribute> fileMetadata() {
    return hidden.stream().filter(column -> column.name().equals("_metadata")).toList();
  }

  /** The columns of {@code qualifier.*}. */
  public List<Attribute> ofTable(List<String> qualifier, SqlSettings settings) {
    return Lists.concat(joinKeys, visible).stream()
        .filter(attribute -> hasQualifier(attribute, qualifier, settings))
        .toList();
  }

  /** What a {@link ColumnName} or {@link ColumnReference} means here, if anything. */
  public @Nullable Match find(ExpressionNode reference, SqlSettings settings) {
    if (reference instanceof ColumnReference column) {
      Match match = findByOrigin(column, true);
      return match != null ? match : findByOrigin(column, false);
    }
    if (!(reference instanceof ColumnName name)) {
      return null;
    }
    Match match = findByName(name, settings, this::namesakes);
    if (match != null || (joinKeys.isEmpty() && hidden.isEmpty())) {
      return match;
    }
    return findByName(
        name, settings, part -> name.parts.size() > 1 ? Lists.concat(joinKeys, hidden) : hidden);
  }

  /** The reading with the longest qualifier wins: in {@code a.b}, table a before struct a. */
  private static @Nullable Match findByName(
      ColumnName name, SqlSettings settings, Function<String, List<Attribute>> candidates) {
    List<String> parts = name.parts;
    for (int index = parts.size() - 1; index >= 0; index--) {
      Attribute found = null;
      for (Attribute candidate : candidates.apply(parts.get(index))) {
        if (settings.sameName(candidate.name(), parts.get(index))
            && hasQualifier(candidate, parts.subList(0, index), settings)) {
          if (found != null && found.id() != candidate.id()) {
            throw Errors.at(
                name,
                "AMBIGUOUS_REFERENCE",
                Errors.quote(parts)
                    + " could be `"
                    + found.qualifiedName()
                    + "` or `"
                    + candidate.qualifiedName()
                    + "`.");
          }
          found = candidate;
        }
      }
      if (found != null) {
        return new Match(found.withName(parts.get(index)), parts.subList(index + 1, parts.size()));
      }
    }
    return null;
  }

  /** After a self-join, the side that is the reference's own query wins, then one made from it. */
  private @Nullable Match findByOrigin(ColumnReference reference, boolean onlyVisible) {
    List<Attribute> found = withOrigin(reference, onlyVisible ? visible : all());
    if (found.size() == 1 && found.get(0).joinSide() != null) {
      found = withOrigin(reference, all());
    }
    if (found.size() > 1) {
      List<Attribute> sides =
          found.stream().filter(candidate -> candidate.joinSide() == reference.source).toList();
      if (sides.isEmpty()) {
        sides =
            found.stream()
                .filter(
                    candidate ->
                        candidate.id() == reference.attribute.id()
                            || (candidate.joinSide() != null
                                && candidate.joinSide().derivesFrom(reference.source)))
                .toList();
      }
      if (sides.size() > 1) {
        sides = sides.stream().filter(visible::contains).toList();
      }
      if (sides.size() != 1) {
        throw Errors.at(
            reference,
            "AMBIGUOUS_COLUMN_REFERENCE",
            "Both sides of a join have the column `"
                + reference.attribute.name()
                + "`. Give each side an alias, and qualify the name with it.");
      }
      found = sides;
    }
    return found.isEmpty()
        ? null
        : new Match(found.get(0).withName(reference.attribute.name()), reference.fields);
  }

  private List<Attribute> withOrigin(ColumnReference reference, List<Attribute> candidates) {
    // Narrowing by name first keeps a select of thousands of columns linear.
    List<Attribute> named =
        candidates == visible ? namesakes(reference.attribute.name()) : List.of();
    List<Attribute> found = new ArrayList<>();
    for (Attribute candidate : named.isEmpty() ? candidates : named) {
      if (candidate.origin() == reference.attribute.origin()
          && found.stream().noneMatch(earlier -> earlier.id() == candidate.id())) {
        found.add(candidate);
      }
    }
    return found;
  }

  private static boolean hasQualifier(
      Attribute attribute, List<String> qualifier, SqlSettings settings) {
    int offset = attribute.qualifier().size() - qualifier.size();
    for (int i = 0; i < qualifier.size(); i++) {
      if (offset < 0
          || !settings.sameName(attribute.qualifier().get(offset + i), qualifier.get(i))) {
        return false;
      }
    }
    return true;
  }

  private Map<String, List<Integer>> positionsByName() {
    Map<String, List<Integer>> index = positionsByName;
    if (index == null) {
      index = new HashMap<>();
      for (int i = 0; i < visible.size(); i++) {
        index.computeIfAbsent(folded(visible.get(i).name()), name -> new ArrayList<>(1)).add(i);
      }
      positionsByName = index;
    }
    return index;
  }

  static String folded(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
