/** Accumulators that keep the states of all groups side by side, in arrays and vectors. */
package io.enginesql.function.internal.aggregate.accumulator;
