/** The functions that are named after a type and cast to it. */
package io.enginesql.function.internal.conversion;
