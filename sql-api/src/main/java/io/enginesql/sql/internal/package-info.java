/**
 * The state of a session, and what the public classes hold behind their names. A query is bound in
 * {@code frame} and carried out in {@code run}; any other statement goes to {@code command}.
 */
package io.enginesql.sql.internal;
