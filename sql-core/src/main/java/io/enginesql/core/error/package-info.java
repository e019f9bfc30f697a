/** The error that every SQL failure is, and what goes into its message. */
@PublicApi
package io.enginesql.core.error;

import io.enginesql.annotation.PublicApi;
