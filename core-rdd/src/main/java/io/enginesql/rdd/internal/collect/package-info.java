/**
 * Iterators, hash tables and sorts over users' elements, which spill when the budget is used up.
 */
package io.enginesql.rdd.internal.collect;
