/** Functions of CSV records in strings. */
package io.enginesql.function.internal.csv;
