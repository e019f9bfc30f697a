/**
 * Streams of batches as nodes of the RDD graph, and the exchanges between them. Operators are
 * written against this package, and never ask which backend runs them.
 */
package io.enginesql.exec.internal.flow;
