/** Stands in for the classes of Scala that Spark's Java API returns. */
@PublicApi
package io.enginesql.sql.compat;

import io.enginesql.annotation.PublicApi;
