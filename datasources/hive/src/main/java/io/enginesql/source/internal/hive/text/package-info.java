/** Hive's delimited text, as its LazySimpleSerDe reads and writes it. */
package io.enginesql.source.internal.hive.text;
