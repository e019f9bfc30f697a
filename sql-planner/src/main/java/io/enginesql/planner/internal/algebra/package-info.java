/**
 * Builds logical plans for the binder. The binder names columns by id; this package turns ids into
 * Calcite's positions, and sub-queries into joins.
 */
package io.enginesql.planner.internal.algebra;
