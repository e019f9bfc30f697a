/** Window functions, computed over rows that are sorted by partition and order. */
package io.enginesql.exec.internal.window;
