/** Listeners, which hear of each query that a session has run. */
package io.enginesql.sql.util;
