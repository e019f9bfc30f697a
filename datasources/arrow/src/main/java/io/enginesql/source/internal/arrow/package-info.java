/** Arrow IPC files and streams, through Apache Arrow's library. */
package io.enginesql.source.internal.arrow;
