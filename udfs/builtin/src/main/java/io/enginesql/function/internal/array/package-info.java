/** Functions of arrays. */
package io.enginesql.function.internal.array;
