/** Finds Spark, translates the settings for it, and starts a context or submits an application. */
package io.enginesql.cluster.internal.launch;
