/**
 * What the JDBC driver and the server share: cursors, cancellation, and the catalog as JDBC shows
 * it.
 */
package io.enginesql.jdbc.internal;
