/** An RDD of the rows of a database's query. */
@PublicApi
package io.enginesql.source.jdbc;

import io.enginesql.annotation.PublicApi;
