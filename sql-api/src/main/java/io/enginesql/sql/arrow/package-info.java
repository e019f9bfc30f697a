/**
 * Datasets to and from Arrow's vectors. Only this package needs the artifact {@code
 * datasources-arrow}.
 */
@PublicApi
package io.enginesql.sql.arrow;

import io.enginesql.annotation.PublicApi;
