/**
 * Runs users' functions over the objects of Datasets: steps, groups, aggregators, and the ways to
 * and from RDDs.
 */
package io.enginesql.sql.internal.typed;
