/** A Hive metastore as the catalog, in the form that Spark keeps its tables there. */
package io.enginesql.source.internal.hive;
