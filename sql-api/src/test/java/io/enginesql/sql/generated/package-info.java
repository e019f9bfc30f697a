/** Random queries over random tables, and the comparison of their answers. */
package io.enginesql.sql.generated;
