/**
 * The declarations of the aggregate functions. Each picks an accumulator for the types of a call.
 */
package io.enginesql.function.internal.aggregate;
