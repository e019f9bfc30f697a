/** Stands in for the classes of Scala that Spark's Java API returns. */
@PublicApi
package io.enginesql.core.compat;

import io.enginesql.annotation.PublicApi;
