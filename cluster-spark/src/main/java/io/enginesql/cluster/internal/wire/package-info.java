/** What the driver's engine and the executors' send each other, and how it is serialized. */
package io.enginesql.cluster.internal.wire;
