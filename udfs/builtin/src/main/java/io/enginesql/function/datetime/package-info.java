/** Dates, times, timestamps and intervals: the calendar, their text forms, and their functions. */
package io.enginesql.function.datetime;
