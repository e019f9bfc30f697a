/** Programs that use SQL and Datasets. */
package io.enginesql.examples.sql;
