/**
 * Runs statements. {@link io.enginesql.sql.internal.command.Statements} is the way in, and hands
 * those that are not queries to {@code Commands}. Those that change a table or a view are in {@code
 * table}.
 */
package io.enginesql.sql.internal.command;
