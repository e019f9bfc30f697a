/**
 * What runs inside each engine's process. Spark runs these same sources, with their imports
 * changed.
 */
package io.enginesql.bench.worker;
