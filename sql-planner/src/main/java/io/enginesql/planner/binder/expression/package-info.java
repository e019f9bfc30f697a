/**
 * Binds expressions in a scope of names. A sub-query goes back up through {@link
 * io.enginesql.planner.binder.expression.Environment}.
 */
package io.enginesql.planner.binder.expression;
