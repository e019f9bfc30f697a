/** Hashes of values and sizes of batches, which the engine is free to tune. */
package io.enginesql.vector.internal;
