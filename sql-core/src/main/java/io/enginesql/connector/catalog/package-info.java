/**
 * Where databases, tables, views and functions are recorded. Names reach a catalog in lower case.
 */
@PublicApi
package io.enginesql.connector.catalog;

import io.enginesql.annotation.PublicApi;
