/** Creates, fills, alters and drops tables and views, with their partitions and statistics. */
package io.enginesql.sql.internal.command.table;
