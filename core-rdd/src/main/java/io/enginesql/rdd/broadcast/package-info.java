/** Read-only values shared with every task. */
package io.enginesql.rdd.broadcast;
