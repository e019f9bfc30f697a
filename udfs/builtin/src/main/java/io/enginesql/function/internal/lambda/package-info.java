/** Functions that take a lambda. */
package io.enginesql.function.internal.lambda;
