/**
 * What binding takes and gives: queries with named columns, the leaves that put them back into
 * syntax trees, and what a session knows of tables and functions.
 */
package io.enginesql.planner.internal.binder.bound;
