/** Arithmetic on numbers and decimals, and the mathematical functions. */
package io.enginesql.function.math;
