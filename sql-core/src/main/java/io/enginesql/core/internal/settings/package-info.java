/** The declarations of the engine's own settings, and the rules for those that it does not know. */
package io.enginesql.core.internal.settings;
