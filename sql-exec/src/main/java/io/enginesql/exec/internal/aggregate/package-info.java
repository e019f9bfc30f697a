/**
 * Grouping: each task aggregates its own rows, and after an exchange by key the states are merged.
 */
package io.enginesql.exec.internal.aggregate;
