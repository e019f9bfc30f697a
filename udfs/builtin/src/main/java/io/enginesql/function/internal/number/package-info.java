/**
 * Integers and decimals as they are stored: their ranges, their text and their overflows. Casts,
 * operators and functions all build on it.
 */
package io.enginesql.function.internal.number;
