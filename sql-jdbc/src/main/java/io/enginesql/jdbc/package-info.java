/** The embedded JDBC driver, for URLs that start with {@code jdbc:engine:}. */
@PublicApi
package io.enginesql.jdbc;

import io.enginesql.annotation.PublicApi;
