/**
 * Resolves the names in syntax trees, checks them, and names the result's columns. {@link
 * io.enginesql.planner.binder.Binder} is the way in. Types are the business of the functions that
 * it calls, and plans that of the algebra.
 */
package io.enginesql.planner.binder;
