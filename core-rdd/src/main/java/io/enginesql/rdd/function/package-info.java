/** The serializable functions that transformations and actions take. */
@PublicApi
package io.enginesql.rdd.function;

import io.enginesql.annotation.PublicApi;
