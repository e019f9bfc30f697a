/**
 * What all file formats share for writing: save modes, partition folders and the naming of files.
 */
package io.enginesql.source.internal.file.write;
