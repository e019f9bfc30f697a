/** Databases, tables, views and functions, as Java objects. */
package io.enginesql.sql.catalog;
