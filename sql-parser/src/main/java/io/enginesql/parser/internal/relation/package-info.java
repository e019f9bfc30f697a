/** The syntax trees of queries, as both the parser and the Dataset API build them. */
package io.enginesql.parser.internal.relation;
