/** The mark of the public API. */
@PublicApi
package io.enginesql.annotation;
