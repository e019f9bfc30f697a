package io.enginesql.sql.internal;

import io.enginesql.core.AnalysisException;
import io.enginesql.planner.binder.BoundQuery;
import io.enginesql.planner.binder.Lookup;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The views that live as long as a session. */
public final class TemporaryViews implements Lookup {
  private final Map<String, BoundQuery> views = new ConcurrentHashMap<>();

  public void create(String name, BoundQuery query, boolean replace) {
    BoundQuery named = query.named(List.of(name));
    if (replace) {
      views.put(key(name), named);
    } else if (views.putIfAbsent(key(name), named) != null) {
      throw new AnalysisException(
          "TEMP_TABLE_OR_VIEW_ALREADY_EXISTS",
          "The temporary view `" + name + "` exists already. Add OR REPLACE to replace it.");
    }
  }

  /** Returns whether there was such a view. */
  public boolean drop(String name) {
    return views.remove(key(name)) != null;
  }

  @Override
  public Optional<BoundQuery> relation(List<String> name, Map<String, String> options) {
    return name.size() == 1 ? Optional.ofNullable(views.get(key(name.get(0)))) : Optional.empty();
  }

  @Override
  public Collection<String> relationNames() {
    return views.keySet();
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
