/**
 * What functions are made of, built-in or not: typed expressions, kernels over batches and
 * accumulators over groups.
 */
package io.enginesql.udf.spi;
