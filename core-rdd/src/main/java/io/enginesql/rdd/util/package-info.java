/** Accumulators, statistics and task listeners. */
package io.enginesql.rdd.util;
