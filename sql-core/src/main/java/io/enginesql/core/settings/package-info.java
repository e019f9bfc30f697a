/** The settings that SQL reads: their declarations, and a session's values for them. */
package io.enginesql.core.settings;
