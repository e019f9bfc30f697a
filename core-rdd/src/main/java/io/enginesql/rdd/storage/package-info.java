/** Where persisted data is kept. */
@PublicApi
package io.enginesql.rdd.storage;

import io.enginesql.annotation.PublicApi;
