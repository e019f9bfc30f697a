/** Functions that exist only over a window. */
package io.enginesql.function.internal.window;
