/** The data types of columns, under Spark's names. */
package io.enginesql.types;
