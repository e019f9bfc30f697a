/** The settings that SQL reads: their declarations, and a session's values for them. */
@PublicApi
package io.enginesql.core.settings;

import io.enginesql.annotation.PublicApi;
