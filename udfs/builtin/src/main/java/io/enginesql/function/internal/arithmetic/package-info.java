/**
 * The types and kernels of the arithmetic operators, on numbers, dates, times and intervals. The
 * operators are declared in {@code math}.
 */
package io.enginesql.function.internal.arithmetic;
