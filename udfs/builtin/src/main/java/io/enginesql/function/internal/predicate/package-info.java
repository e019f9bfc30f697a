/** Comparisons, boolean logic and pattern matching. */
package io.enginesql.function.internal.predicate;
