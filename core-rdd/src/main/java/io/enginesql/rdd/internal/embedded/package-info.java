/**
 * The backend that runs tasks on this JVM's threads, and keeps shuffle and cache blocks in its heap
 * until the budget sends them to disk.
 */
package io.enginesql.rdd.internal.embedded;
