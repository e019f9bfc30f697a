/** The built-in catalog, which lives in the warehouse folder and needs no server. */
package io.enginesql.sql.internal.warehouse;
