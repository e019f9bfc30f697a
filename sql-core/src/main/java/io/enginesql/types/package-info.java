/** The data types of columns, under Spark's names. */
@PublicApi
package io.enginesql.types;

import io.enginesql.annotation.PublicApi;
