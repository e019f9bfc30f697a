/** Aggregate functions and their accumulators. */
package io.enginesql.function.aggregate;
