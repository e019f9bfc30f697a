/** The values that file-reading RDDs hold. */
package io.enginesql.rdd.input;
