/**
 * The state of a session, which every sub-package is handed. A query is bound in {@code frame} and
 * carried out in {@code run}; any other statement goes to {@code command}.
 */
package io.enginesql.sql.internal;
