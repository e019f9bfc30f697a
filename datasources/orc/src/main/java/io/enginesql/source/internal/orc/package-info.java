/**
 * ORC files, through Apache ORC's library. It needs Hadoop's classes, but reads and writes through
 * our own file systems.
 */
package io.enginesql.source.internal.orc;
