/** The syntax that reaches into nested values: the dot and the subscript. */
package io.enginesql.function.internal.access;
