/**
 * All that calls {@code hive-exec}. These classes are loaded together with Hive's, by a loader of
 * their own, and are reached only through {@link
 * io.enginesql.source.internal.hive.runtime.HiveRuntime}.
 */
package io.enginesql.source.internal.hive.runtime.bridge;
