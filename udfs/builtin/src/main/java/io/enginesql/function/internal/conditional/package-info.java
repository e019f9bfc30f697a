/** Functions that choose among their arguments, and evaluate only those that they need. */
package io.enginesql.function.internal.conditional;
