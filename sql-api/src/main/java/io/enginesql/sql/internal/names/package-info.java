/** What the names in a statement mean: temporary views, and the tables and views of the catalog. */
package io.enginesql.sql.internal.names;
