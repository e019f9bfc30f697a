/**
 * Immutable columns of primitive arrays, and batches of them. {@link io.enginesql.vector.Layout}
 * says how each type is stored, and {@link io.enginesql.vector.Values} how a single value is boxed.
 */
@PublicApi
package io.enginesql.vector;

import io.enginesql.annotation.PublicApi;
