/**
 * Datasets to and from Arrow's vectors. Only this package needs the artifact {@code
 * datasources-arrow}.
 */
package io.enginesql.sql.arrow;
