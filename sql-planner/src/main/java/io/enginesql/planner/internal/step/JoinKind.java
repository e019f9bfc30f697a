package io.enginesql.planner.internal.step;

/** The kinds of join. A right join is a left join with its sides swapped. */
public enum JoinKind {
  INNER,
  LEFT,
  FULL,
  /** The left rows that have a match. */
  SEMI,
  /** The left rows that have none. */
  ANTI,
  /** Every left row, with a boolean column that says whether it has a match. */
  MARK;

  public boolean keepsRightColumns() {
    return this == INNER || this == LEFT || this == FULL;
  }
}
