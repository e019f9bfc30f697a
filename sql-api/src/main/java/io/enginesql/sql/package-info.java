/** Sessions and Datasets, under Spark's names: what an application uses. */
@PublicApi
package io.enginesql.sql;

import io.enginesql.annotation.PublicApi;
