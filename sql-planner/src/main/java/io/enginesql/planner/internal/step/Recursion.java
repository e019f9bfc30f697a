package io.enginesql.planner.internal.step;

import java.io.Serializable;

/**
 * How a recursive query runs.
 *
 * @param distinct whether rows that were produced before are dropped
 * @param levelLimit the number of rounds after which the query fails, or -1 for no limit
 * @param rowLimit the same for the number of rows, unless a LIMIT ends the query
 */
public record Recursion(WorkTable workTable, boolean distinct, int levelLimit, long rowLimit)
    implements Serializable {}
