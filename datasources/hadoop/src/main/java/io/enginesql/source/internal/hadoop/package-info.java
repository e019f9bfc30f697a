/** HDFS as a file system, and Hadoop's input and output formats as RDDs. */
package io.enginesql.source.internal.hadoop;
