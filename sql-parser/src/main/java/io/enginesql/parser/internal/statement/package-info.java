/**
 * Whole statements. Commands are plain records, since only the queries and expressions in them
 * reach the binder.
 */
package io.enginesql.parser.internal.statement;
