/** Parquet files: their footers, schemas and statistics, and the reading of whole columns. */
package io.enginesql.source.parquet;
