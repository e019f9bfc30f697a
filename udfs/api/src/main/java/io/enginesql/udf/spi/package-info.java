/**
 * What functions are made of, built-in or not: typed expressions, kernels over batches and
 * accumulators over groups.
 */
@PublicApi
package io.enginesql.udf.spi;

import io.enginesql.annotation.PublicApi;
