/** The graph nodes behind the RDD API's transformations, and the recipes that combine them. */
package io.enginesql.rdd.internal.node;
