/** The interfaces of users' scalar functions, under Spark's names. */
@PublicApi
package io.enginesql.udf;

import io.enginesql.annotation.PublicApi;
