/** Databases, tables, views and functions, as Java objects. */
@PublicApi
package io.enginesql.sql.catalog;

import io.enginesql.annotation.PublicApi;
