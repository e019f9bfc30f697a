/** Binds where rows come from and how they are combined: tables, joins, set operations and WITH. */
package io.enginesql.planner.internal.binder.relation;
