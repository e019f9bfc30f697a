/** The interfaces of users' scalar functions, under Spark's names. */
package io.enginesql.udf;
