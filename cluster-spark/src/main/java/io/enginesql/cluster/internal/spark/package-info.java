/**
 * The code that is loaded beside Spark: the only code that names Spark's classes. It knows the
 * engine through {@code link} alone.
 */
package io.enginesql.cluster.internal.spark;
