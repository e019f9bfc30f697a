/** What a Parquet schema means in the engine's types, with the notes that Spark adds to it. */
package io.enginesql.source.internal.parquet.schema;
