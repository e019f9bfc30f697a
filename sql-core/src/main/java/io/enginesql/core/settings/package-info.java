/** How a function or a source declares a setting, and reads the value that a session gives it. */
@PublicApi
package io.enginesql.core.settings;

import io.enginesql.annotation.PublicApi;
