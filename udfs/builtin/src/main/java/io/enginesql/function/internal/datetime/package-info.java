/** Functions of dates, times, timestamps and intervals. */
package io.enginesql.function.internal.datetime;
