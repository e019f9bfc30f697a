/** Runs a bound query: plans it, starts it, and hands its rows to the caller or to a write. */
package io.enginesql.sql.internal.run;
