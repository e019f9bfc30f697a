/** The error that every SQL failure is, and the place that it names. */
@PublicApi
package io.enginesql.core.error;

import io.enginesql.annotation.PublicApi;
