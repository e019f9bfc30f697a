/** The declarations of the arithmetic operators, and the mathematical functions. */
package io.enginesql.function.internal.math;
