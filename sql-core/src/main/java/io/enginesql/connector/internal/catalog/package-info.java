/**
 * Where databases, tables, views and functions are recorded. Names reach a catalog in lower case.
 */
package io.enginesql.connector.internal.catalog;
