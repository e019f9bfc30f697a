package io.enginesql.sql;

import io.enginesql.core.Row;
import io.enginesql.parser.internal.relation.TableFunctionCall;
import io.enginesql.parser.internal.tree.RelationNode;
import io.enginesql.sql.internal.column.Columns;
import io.enginesql.sql.internal.frame.Frame;
import java.util.List;

/** The functions that stand for tables. In a lateral join, their arguments may be outer columns. */
public final class TableValuedFunction {
  private final EngineSession session;

  TableValuedFunction(EngineSession session) {
    this.session = session;
  }

  /** The same as the session's {@code range}. */
  public Dataset<Long> range(long end) {
    return session.range(end);
  }

  /** The same as the session's {@code range}. */
  public Dataset<Long> range(long start, long end) {
    return session.range(start, end);
  }

  /** The same as the session's {@code range}. */
  public Dataset<Long> range(long start, long end, long step) {
    return session.range(start, end, step);
  }

  /** The same as the session's {@code range}. */
  public Dataset<Long> range(long start, long end, long step, int partitions) {
    return session.range(start, end, step, partitions);
  }

  /** A row for each element of an array or entry of a map. */
  public Dataset<Row> explode(Column collection) {
    return call("explode", collection);
  }

  /** Like {@link #explode}, with a row of nulls if there are none. */
  public Dataset<Row> explode_outer(Column collection) {
    return call("explode_outer", collection);
  }

  /** Like {@link #explode}, with the position first. */
  public Dataset<Row> posexplode(Column collection) {
    return call("posexplode", collection);
  }

  /** Like {@code posexplode}, with a row of nulls if there is no element. */
  public Dataset<Row> posexplode_outer(Column collection) {
    return call("posexplode_outer", collection);
  }

  /** A row for each struct of an array. */
  public Dataset<Row> inline(Column structs) {
    return call("inline", structs);
  }

  /** Like {@code inline}, with a row of nulls if there is no struct. */
  public Dataset<Row> inline_outer(Column structs) {
    return call("inline_outer", structs);
  }

  /** One row with the named members of a JSON object. */
  public Dataset<Row> json_tuple(Column json, Column... names) {
    return call("json_tuple", json, names);
  }

  /** Deals the values out over so many rows. */
  public Dataset<Row> stack(Column rows, Column... values) {
    return call("stack", rows, values);
  }

  private Dataset<Row> call(String function, Column first, Column... more) {
    RelationNode call =
        new TableFunctionCall(List.of(function), Columns.nodes(first, more), false, null);
    return session.rows(new Frame(session.state(), call).derive(call));
  }
}
