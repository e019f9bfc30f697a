/**
 * Physical plans as plain serializable records, how logical plans become them, and how they are
 * shown.
 */
package io.enginesql.planner.internal.physical;
