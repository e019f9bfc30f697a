/** Loads users' functions from jars, each plugin with its own class loader. */
package io.enginesql.function.internal.plugin;
