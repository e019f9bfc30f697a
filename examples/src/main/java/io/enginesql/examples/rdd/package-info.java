/** Programs on the RDD API. Each runs on all cores unless {@code -Dspark.master} says otherwise. */
package io.enginesql.examples.rdd;
