/** Functions of JSON in strings. */
package io.enginesql.function.internal.json;
