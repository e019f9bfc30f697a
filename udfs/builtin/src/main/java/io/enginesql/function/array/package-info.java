/** Functions of arrays. */
package io.enginesql.function.array;
