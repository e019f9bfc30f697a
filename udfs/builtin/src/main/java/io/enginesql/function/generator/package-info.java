/** Functions that make rows. */
package io.enginesql.function.generator;
