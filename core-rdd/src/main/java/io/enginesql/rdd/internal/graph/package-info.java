/**
 * The lineage graph: serializable nodes joined by narrow and shuffle dependencies, and what a
 * running task offers them. It says what to compute; a backend decides where.
 */
package io.enginesql.rdd.internal.graph;
