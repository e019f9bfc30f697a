/** Reads and writes the tables of relational databases through their JDBC drivers. */
package io.enginesql.source.internal.jdbc;
