/**
 * All that the engine and Spark know of each other. They live in separate class loaders, so that
 * none of their libraries can clash, and share only this package and the JDK.
 */
package io.enginesql.cluster.internal.link;
