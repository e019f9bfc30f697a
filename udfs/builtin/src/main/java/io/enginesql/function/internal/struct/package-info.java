/** Functions that make structs. */
package io.enginesql.function.internal.struct;
