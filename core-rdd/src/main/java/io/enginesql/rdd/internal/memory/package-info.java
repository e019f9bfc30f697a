/** The one memory budget, and the files that work spills to when it is used up. */
package io.enginesql.rdd.internal.memory;
