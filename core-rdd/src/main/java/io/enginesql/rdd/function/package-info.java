/** The serializable functions that transformations and actions take. */
package io.enginesql.rdd.function;
