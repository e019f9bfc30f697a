/** Windows, and the kinds of function that users write. */
@PublicApi
package io.enginesql.sql.expressions;

import io.enginesql.annotation.PublicApi;
