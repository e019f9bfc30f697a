/** The syntax trees of expressions, as both the parser and the Column API build them. */
package io.enginesql.parser.internal.expression;
