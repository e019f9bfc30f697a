/**
 * Binds expressions in a scope of names. A sub-query goes back up through {@link
 * io.enginesql.planner.internal.binder.expression.BindingContext}.
 */
package io.enginesql.planner.internal.binder.expression;
