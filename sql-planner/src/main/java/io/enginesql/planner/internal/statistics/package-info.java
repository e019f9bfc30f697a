/**
 * Guesses at how many rows an operator yields, from the tables' statistics. They steer plans and
 * never answers.
 */
package io.enginesql.planner.internal.statistics;
