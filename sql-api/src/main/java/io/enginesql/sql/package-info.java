/** Sessions and Datasets, under Spark's names: what an application uses. */
package io.enginesql.sql;
