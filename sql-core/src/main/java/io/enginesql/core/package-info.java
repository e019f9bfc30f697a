/** Rows and the errors that users catch, under Spark's names. */
@PublicApi
package io.enginesql.core;

import io.enginesql.annotation.PublicApi;
