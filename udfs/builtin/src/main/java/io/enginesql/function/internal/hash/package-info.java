/** Checksums, digests and the hashes that people store. */
package io.enginesql.function.internal.hash;
