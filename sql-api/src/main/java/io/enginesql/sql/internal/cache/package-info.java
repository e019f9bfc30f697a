/**
 * Keeps the rows of cached tables and Datasets, and puts them into the plans that would compute
 * them again.
 */
package io.enginesql.sql.internal.cache;
