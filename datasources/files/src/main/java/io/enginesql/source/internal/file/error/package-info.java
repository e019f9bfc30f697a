/** The errors and warnings that name a file, for readers and writers alike. */
package io.enginesql.source.internal.file.error;
