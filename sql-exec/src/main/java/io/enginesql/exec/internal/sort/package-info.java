/** Ordering: sorts that spill, the first rows of an order, and range partitioning. */
package io.enginesql.exec.internal.sort;
