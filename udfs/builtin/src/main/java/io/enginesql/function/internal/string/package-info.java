/** Functions of strings and binary values, regular expressions and number formats among them. */
package io.enginesql.function.internal.string;
