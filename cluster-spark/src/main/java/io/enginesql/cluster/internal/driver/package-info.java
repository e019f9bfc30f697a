/** The backend on the driver: lowers the engine's graph to Spark's stages, and runs jobs. */
package io.enginesql.cluster.internal.driver;
