/**
 * Resolves the names in syntax trees, checks them, and names the result's columns. {@link
 * io.enginesql.planner.internal.binder.Binder} is the way in. Types are the business of the
 * functions that it calls, and plans that of the algebra.
 *
 * <p>Each sub-package uses only those before it: {@code bound}, {@code expression}, {@code select},
 * {@code relation}.
 */
package io.enginesql.planner.internal.binder;
