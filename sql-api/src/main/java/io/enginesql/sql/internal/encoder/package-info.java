/** Encoders: how users' objects become the values of rows and batches, and back. */
package io.enginesql.sql.internal.encoder;
