/**
 * Values and records as CSV and JSON, with Spark's options: what files and the functions on such
 * text share.
 */
package io.enginesql.function.internal.format;
