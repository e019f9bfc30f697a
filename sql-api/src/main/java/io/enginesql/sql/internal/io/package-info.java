/** The work behind the reader and the writer of Datasets. */
package io.enginesql.sql.internal.io;
