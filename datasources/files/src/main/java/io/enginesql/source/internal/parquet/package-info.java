/** Reads Parquet files: their footers and statistics, and whole columns. */
package io.enginesql.source.internal.parquet;
