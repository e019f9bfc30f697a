/**
 * Runs Hive's own code: its functions and SerDes. Nothing here names a class of {@code hive-exec};
 * that is left to the package {@code bridge}.
 */
package io.enginesql.source.internal.hive.runtime;
