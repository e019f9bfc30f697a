/** Reads and writes HBase tables, through a mapping from cells to typed columns. */
package io.enginesql.source.internal.hbase;
