/** The planner's front door: from a bound relation to a physical plan. */
package io.enginesql.planner.internal;
