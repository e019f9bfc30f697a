/** The embedded JDBC driver, for URLs that start with {@code jdbc:engine:}. */
package io.enginesql.jdbc;
