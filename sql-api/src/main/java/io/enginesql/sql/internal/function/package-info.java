/** Users' functions: those of Java objects, those written in SQL, and those that plugins bring. */
package io.enginesql.sql.internal.function;
