/**
 * The parameters of relational operators as plain records, shared by logical and physical plans. No
 * Calcite.
 */
package io.enginesql.planner.internal.step;
