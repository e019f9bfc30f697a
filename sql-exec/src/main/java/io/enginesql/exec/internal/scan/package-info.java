/**
 * Reads tables: applies filters as early as it can, among them those that joins learn while the
 * query runs.
 */
package io.enginesql.exec.internal.scan;
