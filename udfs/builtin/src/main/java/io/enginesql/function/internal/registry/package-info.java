/**
 * Finds functions by name and resolves calls of them. This is all that the binder knows of
 * functions and operators.
 */
package io.enginesql.function.internal.registry;
