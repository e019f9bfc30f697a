/** Parquet's pages: their codecs, and bulk decoders that give physical values as vectors. */
package io.enginesql.source.internal.parquet.page;
