/** Where persisted data is kept. */
package io.enginesql.rdd.storage;
