/**
 * Carries out the statements that are not queries. {@link
 * io.enginesql.sql.internal.command.Commands} is the way in; those that change a table or a view
 * are in {@code table}.
 */
package io.enginesql.sql.internal.command;
