/** Leads from the public classes to what lies behind them, for the engine's other modules. */
package io.enginesql.rdd.internal.api;
