/** The engine inside an executor: its tasks, its memory budget, and its view of the classes. */
package io.enginesql.cluster.internal.executor;
