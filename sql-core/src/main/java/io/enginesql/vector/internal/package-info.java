/** What the engine is free to tune: hashes of values, sizes of batches and the JIT's inlining. */
package io.enginesql.vector.internal;
