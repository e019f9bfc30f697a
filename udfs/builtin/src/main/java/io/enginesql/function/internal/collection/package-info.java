/** Functions that take more than one of arrays, maps and strings. */
package io.enginesql.function.internal.collection;
