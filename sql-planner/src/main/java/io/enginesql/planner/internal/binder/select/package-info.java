/** Binds what computes, groups, filters and orders the columns of one input. */
package io.enginesql.planner.internal.binder.select;
