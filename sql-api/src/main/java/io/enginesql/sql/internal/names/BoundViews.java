package io.enginesql.sql.internal.names;

import io.enginesql.connector.internal.catalog.TableDefinition;
import io.enginesql.core.AnalysisException;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.planner.internal.rel.PlanGraph;
import io.enginesql.planner.internal.rel.Rels;
import io.enginesql.udf.internal.Expressions;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * The views that were bound within one outermost view. Views that each read the one before twice
 * would otherwise take twice as long to bind with every level.
 */
public final class BoundViews {
  private static final int MOST_BINDINGS = 10_000;

  private final Map<Key, Bound> known = new HashMap<>();
  private int bindings;

  record Key(TableDefinition definition, List<String> name, Resolver.Temporaries temporaries) {}

  /** A query, and the definitions that were looked up for it. */
  private record Bound(BoundQuery query, Set<Object> definitions) {}

  BoundQuery get(Key key, Resolver resolver, Function<Resolver, BoundQuery> bind) {
    Bound earlier = known.get(key);
    if (earlier != null && isRepeatable(earlier.query)) {
      earlier.definitions.forEach(resolver.observer());
      return earlier.query;
    }
    if (++bindings > MOST_BINDINGS) {
      throw new AnalysisException(
          "QUERY_TOO_COMPLEX",
          "A view reads other views more than "
              + MOST_BINDINGS
              + " times. Store one that is used many times in a table.");
    }
    Set<Object> definitions = new LinkedHashSet<>();
    BoundQuery query = bind.apply(resolver.observedBy(definitions::add));
    known.put(key, new Bound(query, definitions));
    return query;
  }

  /** Each use of a view with random values draws its own. */
  private static boolean isRepeatable(BoundQuery query) {
    return new PlanGraph(query.relation().node())
        .nodes().stream()
            .flatMap(node -> Rels.ownExpressions(node).stream())
            .allMatch(Expressions::isDeterministic);
  }
}
