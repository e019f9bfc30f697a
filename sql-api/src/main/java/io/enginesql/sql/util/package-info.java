/** Listeners, which hear of each query that a session has run. */
@PublicApi
package io.enginesql.sql.util;

import io.enginesql.annotation.PublicApi;
