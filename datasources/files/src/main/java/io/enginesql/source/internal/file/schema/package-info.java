/**
 * How the columns of files and the names of partition folders map to a table's columns, by name and
 * by type.
 */
package io.enginesql.source.internal.file.schema;
