package io.enginesql.planner.internal.rel;

import org.apache.calcite.rel.RelNode;

/**
 * The payload of a placeholder for the value of an uncorrelated query, which is run once, before it
 * is needed.
 */
public record ScalarSubquery(RelNode query) {}
