/** What all file formats share for reading: listing, partitions, splits and errors. */
package io.enginesql.source.file;
