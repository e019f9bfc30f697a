/**
 * The base classes of the public API, and the door through which the engine's other modules reach
 * what lies behind it.
 */
package io.enginesql.rdd.internal.api;
