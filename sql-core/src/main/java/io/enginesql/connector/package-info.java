/**
 * What a source of tables implements. The engine asks for columns and says what it will filter by;
 * the source skips what it can, and the engine checks every row again.
 */
@PublicApi
package io.enginesql.connector;

import io.enginesql.annotation.PublicApi;
