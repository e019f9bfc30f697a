/**
 * A session's settings as functions and sources read them. {@code SET -v} lists only the engine's
 * own.
 */
@PublicApi
package io.enginesql.core.settings;

import io.enginesql.annotation.PublicApi;
