/** Writes Parquet files, with dictionaries, statistics, page indexes and checksums. */
package io.enginesql.source.internal.parquet.write;
