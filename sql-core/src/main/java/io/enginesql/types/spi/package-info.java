/** What functions and sources need to know of a type, beyond Spark's own names. */
@PublicApi
package io.enginesql.types.spi;

import io.enginesql.annotation.PublicApi;
