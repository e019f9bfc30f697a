/** What runs a lineage graph, and the services that every such backend shares. */
package io.enginesql.rdd.internal.backend;
