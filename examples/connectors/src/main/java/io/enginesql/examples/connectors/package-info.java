/** Programs that work with MySQL, HBase and Hive. */
package io.enginesql.examples.connectors;
