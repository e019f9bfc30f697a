/** What all file formats share for reading: listing, partitions and splits. */
package io.enginesql.source.internal.file;
