/**
 * What the public classes hold behind their names, and the way from them to it for the engine's
 * other modules.
 */
package io.enginesql.sql.internal.api;
