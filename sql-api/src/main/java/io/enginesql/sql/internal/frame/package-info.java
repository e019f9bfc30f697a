/**
 * The untyped work behind Datasets: each call builds a syntax tree over bound queries, and binds it
 * at once.
 */
package io.enginesql.sql.internal.frame;
