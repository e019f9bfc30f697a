package io.enginesql.planner.internal.binder.bound;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the binder asks of a session. Names come as they were written, in parts. */
public interface Lookup {
  /**
   * A table, from {@link Binder#scan}, or the query of a view, {@linkplain BoundQuery#named named}
   * after it. The binder gives each use its own column ids.
   */
  Optional<BoundQuery> relation(List<String> name, Map<String, String> options);

  /** A user's function. Built-in functions come first, and are not asked for. */
  default Optional<Routine> function(List<String> name) {
    return Optional.empty();
  }

  /** The names of the tables and views at hand, to suggest in place of a misspelt one. */
  default Collection<String> relationNames() {
    return List.of();
  }
}
