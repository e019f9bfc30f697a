/** The RDD API, under Spark's names. The machinery is in {@code io.enginesql.rdd.internal}. */
@PublicApi
package io.enginesql.rdd;

import io.enginesql.annotation.PublicApi;
