/** The values that file-reading RDDs hold. */
@PublicApi
package io.enginesql.rdd.input;

import io.enginesql.annotation.PublicApi;
