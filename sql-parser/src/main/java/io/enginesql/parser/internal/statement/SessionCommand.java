package io.enginesql.parser.internal.statement;

import io.enginesql.parser.internal.tree.ExpressionNode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Commands on the session: its settings, cache and resources, and EXPLAIN. */
public sealed interface SessionCommand extends Statement {
  /** How much EXPLAIN shows. */
  enum ExplainMode {
    SIMPLE,
    EXTENDED,
    FORMATTED,
    CODEGEN,
    COST,
    ANALYZE
  }

  /** EXPLAIN. */
  record Explain(ExplainMode mode, Statement statement) implements SessionCommand {}

  /** CACHE TABLE. With a query, it also makes a temporary view. */
  record Cache(List<String> name, boolean lazy, Map<String, String> options, @Nullable Query query)
      implements SessionCommand {}

  /** UNCACHE TABLE. */
  record Uncache(List<String> name, boolean ifExists) implements SessionCommand {}

  /** CLEAR CACHE. */
  record ClearCache() implements SessionCommand {}

  /** REFRESH TABLE. */
  record RefreshTable(List<String> name) implements SessionCommand {}

  /** REFRESH FUNCTION. */
  record RefreshFunction(List<String> name) implements SessionCommand {}

  /** REFRESH 'path'. */
  record RefreshPath(String path) implements SessionCommand {}

  /** SET TIME ZONE, to a string or an interval; or to LOCAL if the zone is null. */
  record SetTimeZone(@Nullable ExpressionNode zone) implements SessionCommand {}

  /** {@code SET key = value}. */
  record SetSetting(String key, String value) implements SessionCommand {}

  /** {@code SET key}. */
  record ShowSetting(String key) implements SessionCommand {}

  /** {@code SET}, or the verbose {@code SET -v}. */
  record ShowSettings(boolean verbose) implements SessionCommand {}

  /** RESET, of all settings if the key is null. */
  record Reset(@Nullable String key) implements SessionCommand {}

  /** ADD, where the kind is JAR, FILE or ARCHIVE. */
  record AddResources(String kind, List<String> paths) implements SessionCommand {}

  /** LIST, where the kind is JAR, FILE or ARCHIVE. */
  record ListResources(String kind, List<String> paths) implements SessionCommand {}
}
