/**
 * CSV files: with Spark's defaults, or with their layout and the spelling of their values detected.
 */
package io.enginesql.source.internal.csv;
