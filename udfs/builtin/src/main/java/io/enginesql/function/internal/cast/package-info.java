/**
 * Converts between types: which casts exist, which are implied, and the kernels that carry them
 * out.
 */
package io.enginesql.function.internal.cast;
