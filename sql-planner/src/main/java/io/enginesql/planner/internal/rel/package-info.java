/**
 * The logical plan in Calcite's terms: our types, operators and nodes, and the conversion of
 * expressions in both directions. Rewrites live in the optimizer package.
 */
package io.enginesql.planner.internal.rel;
