/**
 * The RDD API, under Spark's names. The machinery is in {@code io.enginesql.rdd.internal}: start
 * with {@code graph}, which describes the work, and {@code backend}, which runs it.
 */
@PublicApi
package io.enginesql.rdd;

import io.enginesql.annotation.PublicApi;
