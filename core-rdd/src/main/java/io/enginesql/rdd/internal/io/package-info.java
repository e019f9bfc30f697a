/** The files that RDDs read and write. */
package io.enginesql.rdd.internal.io;
