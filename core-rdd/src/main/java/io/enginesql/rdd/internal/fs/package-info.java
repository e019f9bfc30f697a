/** The local file system, and paths, globs, compression and restricted mode for every system. */
package io.enginesql.rdd.internal.fs;
