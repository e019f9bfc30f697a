/** The names by which settings choose and configure the serializer of data. */
package io.enginesql.rdd.serializer;
