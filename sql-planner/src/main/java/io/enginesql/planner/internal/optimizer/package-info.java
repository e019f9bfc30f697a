/** Rewrites of logical plans that keep their answers and make them cheaper. */
package io.enginesql.planner.internal.optimizer;
