/** Carries out the statements that are not queries. */
package io.enginesql.sql.internal.command;
