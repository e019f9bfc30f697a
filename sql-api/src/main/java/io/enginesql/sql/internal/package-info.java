/**
 * The state of a session, which every sub-package is handed. SQL text enters at {@code command}. A
 * bound query is held in {@code frame} and carried out in {@code run}.
 */
package io.enginesql.sql.internal;
