/** Rows and the errors that users catch, under Spark's names. */
package io.enginesql.core;
