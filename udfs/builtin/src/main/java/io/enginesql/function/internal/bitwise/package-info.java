/** Operators and functions on the bits of integers. */
package io.enginesql.function.internal.bitwise;
