/** The names by which settings choose and configure the serializer of data. */
@PublicApi
package io.enginesql.rdd.serializer;

import io.enginesql.annotation.PublicApi;
