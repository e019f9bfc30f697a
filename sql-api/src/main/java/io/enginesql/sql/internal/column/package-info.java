/** Builds the syntax trees that Columns stand for. */
package io.enginesql.sql.internal.column;
