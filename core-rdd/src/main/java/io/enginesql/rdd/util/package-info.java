/** Accumulators, statistics and task listeners. */
@PublicApi
package io.enginesql.rdd.util;

import io.enginesql.annotation.PublicApi;
