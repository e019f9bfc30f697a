/**
 * Evaluates expressions over batches. Operators use it for rows and the planner for constants, so
 * both get the same values.
 */
package io.enginesql.function.internal.eval;
