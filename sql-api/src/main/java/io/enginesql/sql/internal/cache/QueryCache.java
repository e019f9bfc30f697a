package io.enginesql.sql.internal.cache;

import io.enginesql.connector.RangeTable;
import io.enginesql.connector.WriteRequest;
import io.enginesql.connector.internal.MemoryTable;
import io.enginesql.connector.internal.catalog.CatalogErrors;
import io.enginesql.exec.internal.FlowTable;
import io.enginesql.planner.internal.binder.bound.BoundQuery;
import io.enginesql.planner.internal.optimizer.ColumnPruner;
import io.enginesql.planner.internal.rel.ScanRel;
import io.enginesql.rdd.storage.StorageLevel;
import io.enginesql.sql.internal.SessionState;
import io.enginesql.sql.internal.names.Resolver;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.apache.calcite.rel.RelNode;

/** One session's way to the cache that all sessions of a context share. */
public record QueryCache(SessionState session, Contents contents) {
  /** All that is cached. Changes hold its lock. */
  public static final class Contents {
    private final List<CachedRows> rows = new CopyOnWriteArrayList<>();

    /**
     * Binding a name again need not give an equal plan, so a cached name keeps the one that it had.
     */
    private final Map<Object, Resolver.Found> names = new HashMap<>();
  }

  /** Asks for the rows to be kept once they are computed. An earlier request keeps its level. */
  public void cache(BoundQuery query, StorageLevel level) {
    synchronized (contents) {
      if (find(query).isEmpty() && (level.useMemory() || level.useDisk())) {
        contents.rows.add(new CachedRows(session, Selection.of(query.relation().node()), level));
      }
    }
  }

  public void uncache(BoundQuery query) {
    synchronized (contents) {
      find(query)
          .ifPresent(
              cached -> {
                contents.rows.remove(cached);
                contents
                    .names
                    .values()
                    .removeIf(
                        named ->
                            cached
                                .selection()
                                .sameAs(Selection.of(named.query().relation().node())));
                cached.release();
              });
    }
  }

  /** Whether caching one query would cache the other. */
  public static boolean samePlan(BoundQuery first, BoundQuery second) {
    return Selection.of(first.relation().node()).sameAs(Selection.of(second.relation().node()));
  }

  public StorageLevel level(BoundQuery query) {
    return find(query).map(CachedRows::level).orElse(StorageLevel.NONE());
  }

  public void cacheTable(List<String> name, StorageLevel level) {
    Resolver.Found found = lookUp(name);
    synchronized (contents) {
      contents.names.putIfAbsent(found.key(), found);
      BoundQuery query = current(found);
      cache(query, level);
      find(query).ifPresent(cached -> cached.entitle(String.join(".", name)));
    }
  }

  public void uncacheTable(List<String> name) {
    uncache(current(lookUp(name)));
  }

  public boolean isCached(List<String> name) {
    return find(current(lookUp(name))).isPresent();
  }

  /**
   * Uncaches what is gone: a table or view by its {@link ObjectName}, or a {@link
   * TemporaryViews.View}. Returns its level.
   */
  public StorageLevel forget(Object key) {
    synchronized (contents) {
      Resolver.Found named = contents.names.remove(key);
      StorageLevel level = named == null ? StorageLevel.NONE() : level(named.query());
      if (named != null) {
        uncache(named.query());
      }
      return level;
    }
  }

  public void clear() {
    synchronized (contents) {
      contents.rows.forEach(CachedRows::release);
      contents.rows.clear();
      contents.names.clear();
    }
  }

  /** Has whatever reads the same sources as the table or view computed again. */
  public void refreshTable(List<String> name) {
    BoundQuery query = current(lookUp(name));
    Selection.scans(query.relation().node())
        .map(ScanRel::source)
        .forEach(
            table -> {
              table.locations().forEach(this::refreshPath);
              renewIf(cached -> cached.dependsOn(table::equals));
            });
    find(query).ifPresent(own -> renewIf(own::equals));
  }

  /** Has whatever reads files at, under or above the path computed again. */
  public void refreshPath(String path) {
    if (!contents.rows.isEmpty()) {
      String changed = session.files(path).absolute(path);
      renewIf(
          cached ->
              cached.dependsOn(
                  table -> table.locations().stream().anyMatch(read -> overlap(read, changed))));
    }
  }

  /**
   * To be called after each write. One without a path may have changed any source that has none.
   */
  public void written(WriteRequest request) {
    String path = request.path() != null ? request.path() : request.options().get("path");
    if (path != null) {
      refreshPath(path);
    } else {
      renewIf(
          cached ->
              cached.dependsOn(
                  table ->
                      table.locations().isEmpty()
                          && !(table instanceof MemoryTable
                              || table instanceof RangeTable
                              || table instanceof FlowTable)));
    }
  }

  /**
   * The query to use for a name. If that has come to mean something else, the new meaning is cached
   * in place of the old.
   */
  public BoundQuery current(Resolver.Found found) {
    synchronized (contents) {
      Resolver.Found cached = contents.names.get(found.key());
      if (cached == null) {
        return found.query();
      }
      if (cached.definitions().equals(found.definitions())) {
        return cached.query();
      }
      cache(found.query(), forget(found.key()));
      contents.names.put(found.key(), found);
      return found.query();
    }
  }

  /** The plan, reading cached rows wherever it can. */
  public RelNode substitute(RelNode plan) {
    return substitute(plan, Long.MAX_VALUE);
  }

  /**
   * Uses only cached plans with fewer operators than the limit, so that none can come to read
   * itself.
   */
  RelNode substitute(RelNode plan, long limit) {
    List<CachedRows> largestFirst =
        contents.rows.stream()
            .filter(cached -> cached.selection().operators() < limit)
            .sorted(Comparator.comparingLong(cached -> -cached.selection().operators()))
            .toList();
    RelNode result = plan;
    for (CachedRows cached : largestFirst) {
      result = cached.selection().replaceIn(result, cached).orElse(result);
    }
    return result == plan ? plan : ColumnPruner.prune(result);
  }

  /**
   * Queries that are running keep the old rows, which are freed when nothing refers to them any
   * more.
   */
  private void renewIf(Predicate<CachedRows> stale) {
    synchronized (contents) {
      contents.rows.replaceAll(cached -> isStale(cached, stale) ? cached.renewed() : cached);
    }
  }

  private static boolean isStale(CachedRows cached, Predicate<CachedRows> stale) {
    return stale.test(cached)
        || cached.dependsOn(table -> table instanceof CachedRows inner && isStale(inner, stale));
  }

  private Optional<CachedRows> find(BoundQuery query) {
    Selection wanted = Selection.of(query.relation().node());
    return contents.rows.stream().filter(cached -> cached.selection().sameAs(wanted)).findFirst();
  }

  private Resolver.Found lookUp(List<String> name) {
    return session
        .resolver()
        .find(name, Map.of())
        .orElseThrow(() -> CatalogErrors.noTable(session.qualify(name)));
  }

  /** A glob counts as the folder above its first special character. */
  private static boolean overlap(String read, String changed) {
    String folder = read.replaceFirst("/[^/]*[*?\\[{\\\\].*", "") + "/";
    String target = changed.endsWith("/") ? changed : changed + "/";
    return folder.startsWith(target) || target.startsWith(folder);
  }
}
