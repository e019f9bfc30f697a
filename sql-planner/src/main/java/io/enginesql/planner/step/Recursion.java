package io.enginesql.planner.step;

import java.io.Serializable;

/**
 * How a recursive query runs.
 *
 * @param distinct whether rows that were produced before are dropped
 * @param levelLimit the number of rounds after which the query fails
 */
public record Recursion(WorkTable workTable, boolean distinct, int levelLimit)
    implements Serializable {}
