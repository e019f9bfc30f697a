/** Read-only values shared with every task. */
@PublicApi
package io.enginesql.rdd.broadcast;

import io.enginesql.annotation.PublicApi;
