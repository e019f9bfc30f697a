/** Sketches, histograms and other states that are one object for each group. */
package io.enginesql.function.internal.aggregate.summary;
