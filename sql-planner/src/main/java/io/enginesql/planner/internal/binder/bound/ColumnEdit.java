package io.enginesql.planner.internal.binder.bound;

import static java.util.Objects.requireNonNull;

import io.enginesql.planner.internal.algebra.Algebra;
import io.enginesql.planner.internal.algebra.Relation;
import io.enginesql.udf.spi.Expression;
import io.enginesql.udf.spi.Expression.Column;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One column added to a query, or replaced in it. A loop makes thousands of edits, so one costs the
 * same at any width: the list of all columns and the plan are made only for the query that is used,
 * from all the edits before it at once.
 */
final class ColumnEdit implements Derivation {
  private final Algebra algebra;
  private final BoundQuery input;
  private final @Nullable Attribute replaced;
  private final Attribute attribute;
  private final Expression value;
  private final History history;
  private final int number;

  /** What each name means after each of some consecutive edits, which all share this. */
  private static final class History {
    private final Names first;
    private final Map<String, NavigableMap<Integer, List<Attribute>>> changes = new HashMap<>();
    private int length;

    History(Names first) {
      this.first = first;
    }

    synchronized List<Attribute> namesakes(String name, int number) {
      NavigableMap<Integer, List<Attribute>> versions = changes.get(Names.folded(name));
      Map.Entry<Integer, List<Attribute>> latest =
          versions == null ? null : versions.floorEntry(number);
      return latest == null ? first.namesakes(name) : latest.getValue();
    }

    /** Returns false if another edit has taken that number. */
    synchronized boolean append(int number, String name, List<Attribute> namesakes) {
      if (number != length) {
        return false;
      }
      changes.computeIfAbsent(Names.folded(name), key -> new TreeMap<>()).put(length++, namesakes);
      return true;
    }
  }

  ColumnEdit(
      Algebra algebra,
      BoundQuery input,
      @Nullable Attribute replaced,
      Attribute attribute,
      Expression value) {
    this.algebra = algebra;
    this.input = input;
    this.replaced = replaced;
    this.attribute = attribute;
    this.value = value;

    List<Attribute> namesakes = new ArrayList<>(input.namesakes(attribute.name()));
    namesakes.remove(replaced);
    namesakes.add(attribute);
    if (input.derivation() instanceof ColumnEdit previous
        && previous.history.append(previous.number + 1, attribute.name(), namesakes)) {
      history = previous.history;
      number = previous.number + 1;
    } else {
      history = new History(input.names());
      number = 0;
      history.append(number, attribute.name(), namesakes);
    }
  }

  @Override
  public BoundQuery input() {
    return input;
  }

  List<Attribute> namesakes(String name) {
    return history.namesakes(name, number);
  }

  Names names() {
    Deque<ColumnEdit> edits = since(BoundQuery::hasNames);
    Names before = edits.getFirst().input.names();
    List<Attribute> visible = new ArrayList<>(before.visible());
    Map<Attribute, Integer> positions = new HashMap<>();
    for (int position = 0; position < visible.size(); position++) {
      positions.put(visible.get(position), position);
    }
    for (ColumnEdit edit : edits) {
      if (edit.replaced == null) {
        positions.put(edit.attribute, visible.size());
        visible.add(edit.attribute);
      } else {
        int position = requireNonNull(positions.remove(edit.replaced));
        positions.put(edit.attribute, position);
        visible.set(position, edit.attribute);
      }
    }
    return new Names(visible, List.of(), before.fileMetadata());
  }

  /** Builds on the latest plan that has been made, as that may be cached. */
  @Override
  public Relation rebuild(Map<Column, Expression> extras) {
    Deque<ColumnEdit> edits = since(BoundQuery::hasRows);
    Map<Column, Expression> definitions = new LinkedHashMap<>();
    edits.forEach(edit -> definitions.put(edit.attribute.column(), edit.value));
    Map<Column, Expression> fromBelow = new LinkedHashMap<>(extras);
    fromBelow.keySet().removeAll(definitions.keySet());
    Relation all = algebra.extendInTurn(edits.getFirst().input.rowsWith(fromBelow), definitions);

    Set<Column> outputs = new LinkedHashSet<>();
    names().all().forEach(output -> outputs.add(all.column(output.id())));
    extras.keySet().forEach(extra -> outputs.add(all.column(extra.index())));
    return algebra.project(all, List.copyOf(outputs));
  }

  /** The edits up to this one, after the last query that is no edit or that passes the test. */
  private Deque<ColumnEdit> since(Predicate<BoundQuery> isReady) {
    Deque<ColumnEdit> edits = new ArrayDeque<>(List.of(this));
    BoundQuery query = input;
    while (!isReady.test(query) && query.derivation() instanceof ColumnEdit edit) {
      edits.addFirst(edit);
      query = edit.input;
    }
    return edits;
  }
}
