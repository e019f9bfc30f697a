/** Functions that make rows. */
package io.enginesql.function.internal.generator;
