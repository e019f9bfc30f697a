/**
 * Generates the benchmarks' data, starts a process for each engine, and compares their times and
 * answers.
 */
package io.enginesql.bench;
