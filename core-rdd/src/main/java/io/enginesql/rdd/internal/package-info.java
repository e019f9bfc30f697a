/**
 * The machinery behind the RDD API, in the sub-packages. A job goes through {@code node}, which
 * builds a {@code graph}, to a {@code backend} such as {@code embedded}.
 */
package io.enginesql.rdd.internal;
