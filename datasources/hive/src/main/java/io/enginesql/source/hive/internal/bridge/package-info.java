/**
 * All that calls {@code hive-exec}. These classes are loaded together with Hive's, by a loader of
 * their own, and are reached only through {@link io.enginesql.source.hive.internal.HiveRuntime}.
 */
package io.enginesql.source.hive.internal.bridge;
