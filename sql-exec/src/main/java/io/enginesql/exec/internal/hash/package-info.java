/** The hash table behind grouping and joins: it gives each distinct key a dense number. */
package io.enginesql.exec.internal.hash;
