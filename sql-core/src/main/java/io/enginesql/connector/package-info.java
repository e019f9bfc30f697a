/**
 * What a source of tables implements. The engine asks for columns and says what it will filter by;
 * the source skips what it can, and the engine checks every row again.
 */
package io.enginesql.connector;
