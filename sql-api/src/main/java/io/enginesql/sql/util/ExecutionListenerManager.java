package io.enginesql.sql.util;

/** The listeners of one session. Safe to use from several threads. */
public interface ExecutionListenerManager {
  /** Adds a listener, which hears of the actions that end from now on. */
  void register(QueryExecutionListener listener);

  /** Removes a listener, if it is registered. */
  void unregister(QueryExecutionListener listener);

  /** Removes all listeners. */
  void clear();

  /** The listeners, in the order in which they are called. */
  QueryExecutionListener[] listListeners();
}
