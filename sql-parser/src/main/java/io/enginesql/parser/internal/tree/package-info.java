/** The base classes of the syntax trees. */
package io.enginesql.parser.internal.tree;
