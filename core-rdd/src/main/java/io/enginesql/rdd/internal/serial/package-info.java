/** Turning closures and data into bytes and back. */
package io.enginesql.rdd.internal.serial;
